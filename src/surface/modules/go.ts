import { folderOf, isWithin, joinInside } from '../../base/paths.js';
import { filesByFolder, packageFinder, type ModuleSystem } from './system.js';

const modulesOf = packageFinder('go.mod', /^module\s+"?([^\s"]+)/m);

/** Go's packages, which are folders below a `go.mod`. */
export const goModules: ModuleSystem = {
  async resolve(surface, specifier) {
    const module = (await modulesOf(surface)).find(({ name }) => isWithin(specifier, name));
    if (!module) return 'foreign';
    const folder = joinInside(module.folder, specifier.slice(module.name.length)) ?? '';
    const files = (filesByFolder(surface).get(folder) ?? []).filter((path) => /(?<!_test)\.go$/.test(path));
    // Another major version is another module.
    return files.length === 0 && /^\/v\d+/.test(specifier.slice(module.name.length)) ? 'foreign' : files;
  },

  async entriesFor(surface, file) {
    const isProgram = (await surface.read(file)).links?.namespace === 'main';
    if (isProgram || /(?:^|\/)internal\//.test(file)) return [];
    const module = (await modulesOf(surface)).find(({ folder }) => isWithin(file, folder));
    return module && [joinInside(module.name, folderOf(file).slice(module.folder.length)) ?? ''];
  },
};
