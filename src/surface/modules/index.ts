import { filterAsync, getOrCreate, mapAsync, memoize } from '../../base/collections.js';
import type { LanguageName } from '../../code/language.js';
import { languageOf } from '../../code/languages/index.js';
import type { Item } from '../item.js';
import { wholeWord, type Surface } from '../surface.js';
import { cppModules, csharpModules, javaModules, phpModules, rubyModules } from './folders.js';
import { goModules } from './go.js';
import { javascriptModules } from './javascript.js';
import { pythonModules } from './python.js';
import { rustModules } from './rust.js';
import type { ModuleSystem, Resolution, Wildcards } from './system.js';

const SYSTEMS: Partial<Record<LanguageName, ModuleSystem>> = {
  javascript: javascriptModules,
  python: pythonModules,
  go: goModules,
  rust: rustModules,
  java: javaModules,
  php: phpModules,
  csharp: csharpModules,
  ruby: rubyModules,
  cpp: cppModules,
};

/** An import path as a user of the project writes it. */
export interface ModulePath {
  language: LanguageName;
  specifier: string;
}

const resolutions = memoize<Surface, Map<string, Promise<Resolution>>>(() => new Map());

/** `importer` is the file that imports, if it is one of the project's. */
export function resolveModule(
  surface: Surface,
  { language, specifier }: ModulePath,
  importer?: string,
): Promise<Resolution> {
  return getOrCreate(
    resolutions(surface),
    `${language} ${specifier} ${importer ?? ''}`,
    async () => (await SYSTEMS[language]?.resolve(surface, specifier, importer)) ?? 'unknown',
  );
}

/** The files that an exported name passes through or is declared in. `isCertain` is false where there may be more. */
interface Origin {
  files: string[];
  isCertain: boolean;
}

/** Follows a name through the re-exports of some files. */
async function originOf(
  surface: Surface,
  language: LanguageName,
  resolution: Resolution,
  name: string,
  seen = new Set<string>(),
): Promise<Origin> {
  if (typeof resolution === 'string') return { files: [], isCertain: false };
  const origins = await mapAsync(resolution, async (file): Promise<Origin[]> => {
    if (seen.has(`${file}\0${name}`)) return [];
    seen.add(`${file}\0${name}`);
    // A package of many files, as Go's are, need not all be parsed for one name.
    if (resolution.length > 4 && !wholeWord(name).test(await surface.text(file))) return [];
    const { links, extent } = await surface.read(file);
    if (!links) return [{ files: [], isCertain: false }];

    const follow = async (from: string, original: string): Promise<Origin> =>
      originOf(
        surface,
        language,
        await resolveModule(surface, { language, specifier: from }, file),
        original,
        seen,
      );
    const exported = links.exports.find((binding) => binding.name === name);
    if (!exported) {
      const stars = links.exports.flatMap((binding) => (binding.name === '*' ? (binding.from ?? []) : []));
      const own = { files: [], isCertain: extent === 'whole' && !links.isOpen };
      return [own, ...(await mapAsync(stars, (from) => follow(from, name)))];
    }
    const source =
      exported.from === undefined
        ? links.imports.find((binding) => binding.name === exported.original)
        : exported;
    const further = source?.from === undefined ? [] : [await follow(source.from, source.original)];
    return [{ files: [file], isCertain: true }, ...further];
  });
  const all = origins.flat();
  return { files: all.flatMap(({ files }) => files), isCertain: all.every(({ isCertain }) => isCertain) };
}

/** Whether an import works: of a module, or of a name in it. */
export async function provides(
  surface: Surface,
  path: ModulePath,
  name?: string,
): Promise<'yes' | 'no' | 'foreign' | 'unknown'> {
  const system = SYSTEMS[path.language];
  const resolution = await resolveModule(surface, path);
  if (system?.separator && name !== undefined) {
    const inner = await resolveModule(surface, {
      ...path,
      specifier: path.specifier + system.separator + name,
    });
    if (inner === 'unknown' || (inner !== 'foreign' && inner.length > 0)) return 'yes';
  }
  if (!system || typeof resolution === 'string') return resolution === 'foreign' ? resolution : 'unknown';
  if (resolution.length === 0 || name === undefined) return resolution.length > 0 ? 'yes' : 'no';
  const { files, isCertain } = await originOf(surface, path.language, resolution, name);
  if (files.length > 0 || (await system.providesFromAnywhere?.(surface, path.specifier, name))) return 'yes';
  return isCertain ? 'no' : 'unknown';
}

/** The import paths that lead to a top-level item. Undefined when there may be one that cannot be followed. */
export async function importPathsOf(
  surface: Surface,
  item: Item,
  wildcards?: Wildcards,
): Promise<string[] | undefined> {
  const language = languageOf(item.file)?.name;
  const system = language && SYSTEMS[language];
  const entries = await system?.entriesFor(surface, item.file, wildcards);
  if (!language || !entries) return undefined;

  let isCertain = true as boolean;
  const paths = await filterAsync(entries, async (specifier) => {
    const resolution = await resolveModule(surface, { language, specifier });
    // Where a namespace names no file, the one that the item's own file declares is its path.
    if (typeof resolution === 'string') return language === 'csharp' || language === 'php';
    const links = (await mapAsync(resolution.slice(0, 4), (file) => surface.read(file))).map(
      (reading) => reading.links,
    );
    if (links.some((found) => found?.listed?.includes(item.name) === false)) return false;
    // It may be exported under another name, as the default, or inside a module that has a name of its own.
    const own =
      (await surface.read(item.file)).links?.exports.filter(({ original }) => original === item.name) ?? [];
    const inner = new Set([item.name, ...own.map(({ name }) => name)]);
    const outer = links.flatMap(
      (found) => found?.exports.filter(({ original }) => original === '*' || inner.has(original)) ?? [],
    );
    isCertain &&=
      language !== 'javascript' || !outer.some(({ name, original }) => original === '*' && name !== '*');
    const names = new Set([
      item.name,
      ...outer.filter(({ original }) => inner.has(original)).map(({ name }) => name),
    ]);
    const origins = await mapAsync([...names], (name) => originOf(surface, language, resolution, name));
    isCertain &&= origins.every((origin) => origin.isCertain);
    return origins.some(({ files }) => files.includes(item.file));
  });
  return paths.length > 0 || isCertain ? paths : undefined;
}

/** The files that the named import paths of a file's package start at. Undefined where no manifest narrows what can be imported. */
export async function entryFilesFor(surface: Surface, file: string): Promise<string[] | undefined> {
  const language = languageOf(file)?.name;
  const entries = language && (await SYSTEMS[language]?.entriesFor(surface, file, 'ignored'));
  if (!language || !entries) return undefined;
  const resolutions = await mapAsync(entries, (specifier) => resolveModule(surface, { language, specifier }));
  return resolutions.flatMap((resolution) => (typeof resolution === 'string' ? [] : resolution));
}

const knownPaths = memoize<Surface, Map<Item, Promise<string[] | undefined>>>(() => new Map());

/** Whether users may rely on an item. One that its file exports is taken as public until it is shown not to be. */
export async function isPublic(surface: Surface, item: Item): Promise<boolean> {
  const language = languageOf(item.file)?.name;
  // No member can be reached in a file that nothing can import, as under Go's `internal/`.
  if (
    item.access === 'public' &&
    (language === 'go' || language === 'rust') &&
    (item.kind === 'member' || item.kind === 'function')
  )
    return (await SYSTEMS[language]?.entriesFor(surface, item.file))?.length !== 0;
  if (item.access !== 'exported') return item.access === 'public';
  return (await getOrCreate(knownPaths(surface), item, () => importPathsOf(surface, item)))?.length !== 0;
}
