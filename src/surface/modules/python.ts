import { groupBy, memoize } from '../../base/collections.js';
import { ancestorsOf, withoutExtension } from '../../base/paths.js';
import { roleOf } from '../../code/files.js';
import type { Surface } from '../surface.js';
import type { ModuleSystem } from './system.js';

/** Python's packages. A module is public when no part of its name starts with an underscore. */
export const pythonModules: ModuleSystem = {
  separator: '.',

  resolve(surface, specifier, importer) {
    const [, dots = '', rest = ''] = /^(\.*)(.*)/.exec(specifier) ?? [];
    if (dots && importer === undefined) return 'foreign';
    const own = dots && importer ? partsOf(surface, importer).slice(0, -dots.length) : [];
    const name = [...own, ...rest.split('.')].filter(Boolean).join('.');
    const { modules, packages } = modulesOf(surface);
    const files = modules.get(name);
    if (files) return files.every((file) => /\.pyi?$/.test(file)) ? files : 'unknown';
    // A folder with no `__init__.py` is a package with nothing in it but modules.
    return packages.has(name) ? 'unknown' : packages.has(name.split('.')[0] ?? '') ? [] : 'foreign';
  },

  entriesFor(surface, file) {
    if (file === 'setup.py') return [];
    const parts = partsOf(surface, file).filter((part) => part !== '__init__');
    const names = parts.map((_, index) => parts.slice(0, index + 1));
    return names.filter((name) => !name.some((part) => part.startsWith('_'))).map((name) => name.join('.'));
  },
};

/** `['kiln', 'core', '__init__']` for `src/kiln/core/__init__.py`. */
function partsOf({ snapshot }: Surface, file: string): string[] {
  const outermost = ancestorsOf(file).findLast(
    (folder) => folder !== '' && snapshot.entries.has(`${folder}/__init__.py`),
  );
  const root = /^(?:.*\/)?src\//.exec(file)?.[0].length ?? (outermost ?? '').lastIndexOf('/') + 1;
  return withoutExtension(file.slice(root)).split('/');
}

const modulesOf = memoize((surface: Surface) => {
  const files = [...surface.snapshot.entries.keys()].filter(
    (path) => /\.py[ix]?$/.test(path) && /^(?:product|generated)$/.test(roleOf(path)),
  );
  const nameOf = (file: string): string =>
    partsOf(surface, file)
      .join('.')
      .replace(/\.__init__$/, '');
  const modules = groupBy(files, nameOf);
  const packages = new Set(
    [...modules.keys()].flatMap((name) =>
      ancestorsOf(name.replaceAll('.', '/')).map((folder) => folder.replaceAll('/', '.')),
    ),
  );
  for (const [name, [file = '']] of modules) if (file.endsWith('__init__.py')) packages.add(name);
  return { modules, packages };
});
