import { mapAsync } from '../../base/collections.js';
import { isTest } from '../../code/files.js';
import type { Surface } from '../surface.js';
import { filesByFolder, filesByName, type ModuleSystem, type Resolution } from './system.js';

// Languages whose import paths are paths of files or folders, and whose modifiers alone say what is public.

async function declaredNamespace(surface: Surface, file: string): Promise<string[] | undefined> {
  const namespace = (await surface.read(file)).links?.namespace;
  return namespace === undefined ? undefined : /\binternal\b/i.test(namespace) ? [] : [namespace];
}

function filesInFoldersEnding(surface: Surface, suffix: string): string[] {
  return [...filesByFolder(surface)].flatMap(([folder, files]) =>
    `/${folder}`.endsWith(`/${suffix}`) ? files : [],
  );
}

/** Java's packages. */
export const javaModules: ModuleSystem = {
  resolve(surface, specifier) {
    const files = filesInFoldersEnding(surface, specifier.replaceAll('.', '/')).filter(
      (path) => /\.(?:java|kt|scala|groovy)$/.test(path) && !isTest(path),
    );
    return files.length > 0 ? files : 'foreign';
  },
  entriesFor: declaredNamespace,
};

/** PHP's namespaces, which by PSR-4 end like their folders. */
export const phpModules: ModuleSystem = {
  async resolve(surface, specifier) {
    const nearby = [specifier.split('\\').at(-1) ?? '', 'src', 'lib'].flatMap((name) =>
      filesInFoldersEnding(surface, name),
    );
    const files = await mapAsync(
      nearby.filter((path) => path.endsWith('.php') && !isTest(path)),
      async (path) => ((await surface.text(path)).includes(`namespace ${specifier};`) ? [path] : []),
    );
    return files.flat().length > 0 ? files.flat() : 'foreign';
  },
  entriesFor: declaredNamespace,
};

/** C#'s `using` names no file, so only what is public can be told. */
export const csharpModules: ModuleSystem = { resolve: () => 'unknown', entriesFor: declaredNamespace };

function resolveFile(surface: Surface, path: string): Resolution {
  const named = filesByName(surface).get(path.slice(path.lastIndexOf('/') + 1)) ?? [];
  const files = named.filter((file) => `/${file}`.endsWith(`/${path}`));
  if (files.length > 0) return files;
  const [top = '', ...rest] = path.split('/');
  const isOurs =
    rest.length > 0 &&
    ['lib', 'include'].some((root) => filesInFoldersEnding(surface, `${root}/${top}`).length > 0);
  return isOurs ? [] : 'foreign';
}

/** Ruby's `require 'kiln/heat'`. */
export const rubyModules: ModuleSystem = {
  resolve: (surface, specifier) =>
    specifier.includes('/') ? resolveFile(surface, `${specifier}.rb`) : 'unknown',
  entriesFor: () => undefined,
};

/** C's `#include <kiln/heat.h>`. What no header declares is not public. */
export const cppModules: ModuleSystem = {
  resolve: resolveFile,
  entriesFor: (_, file) => (/\.h\w*$/.test(file) ? undefined : []),
};
