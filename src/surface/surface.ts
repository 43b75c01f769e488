import { filterAsync, getOrCreate, groupBy, mapAsync, once } from '../base/collections.js';
import { UnreadableError, unlessUnreadable } from '../base/errors.js';
import { ancestorsOf, isWithin } from '../base/paths.js';
import { escapeRegex } from '../base/regex.js';
import { roleOf } from '../code/files.js';
import { readEntryText } from '../repo/lookup.js';
import type { Snapshot } from '../repo/snapshot.js';
import { isSpelled, spellingsOf, type Item, type Reading } from './item.js';
import { manifestReaderOf } from './manifests/index.js';
import { audienceOf } from './scope.js';

/** What a snapshot offers. Nothing is read until it is asked for. */
export interface Surface {
  snapshot: Snapshot;
  /** The text of a file, or '' where it is absent or unreadable. */
  text(path: string): Promise<string>;
  read(path: string): Promise<Reading>;
  /** The items of some files. Many files are read on two threads. */
  itemsOf(paths: readonly string[]): Promise<Item[]>;
  /** The files that offer something. */
  files(): readonly string[];
  /** The code and settings, without tests and examples, whose text matches. Those nearest to `near` come first. */
  search(pattern: RegExp, near?: string): AsyncIterable<{ path: string; text: string }>;
  /** The items that are spelled so. `where` narrows the files that are parsed to those whose text it matches. */
  named(name: string, where?: RegExp): Promise<Item[]>;
  /** Every item. It parses every file, so a check of a change never asks for it. After it, `named` needs no search. */
  all(): Promise<Item[]>;
}

/** What is known of each version of a file. Surfaces of one repository share one, so a version is read once. */
export interface SurfaceCache {
  texts: Map<string, Promise<string>>;
  readings: Map<string, Promise<Reading>>;
  /** Characters of text that may still be kept. */
  room: number;
}

export function createSurfaceCache(): SurfaceCache {
  return { texts: new Map(), readings: new Map(), room: 32_000_000 };
}

/** Other projects' code, and what a build made of this one's, which may lag behind it. */
const COPIED_OR_BUILT =
  /(?:^|\/)(?:node_modules|vendor(?:ed)?|third[-_]?party|dist|\.yarn)\/|[.-](?:min|bundle|lock)\.\w+$/;

/** A search reads this many files at a time, so that one which ends early has not read them all. */
const BATCH = 128;

export function wholeWord(name: string): RegExp {
  return new RegExp(`(?<![\\w$])${escapeRegex(name)}(?![\\w$])`);
}

export function openSurface(snapshot: Snapshot, cache: SurfaceCache = createSurfaceCache()): Surface {
  const versionOf = (path: string): string => `${path}\0${snapshot.entries.get(path)?.id ?? ''}`;
  const isFile = (path: string): boolean => snapshot.entries.get(path)?.kind === 'file';
  const files = once(() =>
    [...snapshot.entries.keys()].filter((path) => audienceOf(path, snapshot) !== 'nobody'),
  );
  const isSearched = (path: string): boolean =>
    isFile(path) && /^(?:product|tooling|generated)$/.test(roleOf(path)) && !COPIED_OR_BUILT.test(path);
  const searched = once(() => [...snapshot.entries.keys()].filter(isSearched));

  async function text(path: string): Promise<string> {
    if (!isFile(path)) return '';
    const kept = cache.texts.get(versionOf(path));
    if (kept) return kept;
    const reading = unlessUnreadable(readEntryText(snapshot, path), '');
    if (cache.room > 0) cache.texts.set(versionOf(path), reading);
    const content = await reading;
    cache.room -= content.length;
    return content;
  }

  function read(path: string): Promise<Reading> {
    if (!isFile(path)) return Promise.resolve({ items: [], extent: 'whole' });
    return getOrCreate(cache.readings, versionOf(path), async () => {
      const [{ readManifest, unknownReading }, { readOnEitherThread }] = await Promise.all([
        import('./read.js'),
        import('./thread.js'),
      ]);
      try {
        const content = (await text(path)) || (await readEntryText(snapshot, path));
        const [audience, manifest] = [audienceOf(path, snapshot), manifestReaderOf(path, snapshot)];
        return manifest
          ? readManifest(path, content, audience, manifest)
          : await readOnEitherThread(path, content, audience);
      } catch (error) {
        if (error instanceof UnreadableError) return unknownReading(error.reason);
        throw error;
      }
    });
  }

  async function* search(pattern: RegExp, near = ''): AsyncGenerator<{ path: string; text: string }> {
    const folders = ancestorsOf(near);
    const byDistance = groupBy(searched(), (path) => folders.findIndex((folder) => isWithin(path, folder)));
    const paths = [...byDistance].sort(([a], [b]) => a - b).flatMap(([, group]) => group);
    for (let start = 0; start < paths.length; start += BATCH) {
      const batch = await mapAsync(paths.slice(start, start + BATCH), async (path) => ({
        path,
        text: await text(path),
      }));
      yield* batch.filter((file) => pattern.test(file.text));
    }
  }

  async function itemsOf(paths: readonly string[]): Promise<Item[]> {
    (await import('./thread.js')).expectFiles(paths.length);
    return (await mapAsync(paths, read)).flatMap(({ items }) => items);
  }

  let everything: Promise<Item[]> | undefined;
  const all: Surface['all'] = () => (everything ??= itemsOf(files()));
  const itemsBySpelling = once(async () => {
    const [items, isIncluded] = [new Map<string, Item[]>(), new Set(searched())];
    for (const item of await all()) {
      if (!isIncluded.has(item.file)) continue;
      for (const name of new Set(spellingsOf(item))) getOrCreate(items, name, () => []).push(item);
    }
    return items;
  });

  async function lookUp(name: string, where?: RegExp): Promise<Item[]> {
    const items = (await itemsBySpelling()).get(name) ?? [];
    if (!where) return items;
    const byFile = [...groupBy(items, ({ file }) => file)];
    return (await filterAsync(byFile, async ([file]) => where.test(await text(file)))).flatMap(
      ([, own]) => own,
    );
  }

  async function searchFor(name: string, where?: RegExp): Promise<Item[]> {
    const items: Item[] = [];
    for await (const { path, text } of search(new RegExp(escapeRegex(name.replace(/^-+/, ''))))) {
      if (audienceOf(path, snapshot) === 'nobody' || where?.test(text) === false) continue;
      items.push(...(await read(path)).items.filter((item) => isSpelled(item, name)));
    }
    return items;
  }

  const answers = new Map<string, Promise<Item[]>>();
  const named: Surface['named'] = (name, where) =>
    getOrCreate(answers, `${name}\0${where?.source ?? ''}`, () =>
      (everything ? lookUp : searchFor)(name, where),
    );

  return { snapshot, text, read, itemsOf, files, search, named, all };
}
