import { getOrCreate, mapAsync } from '../base/collections.js';
import { normalizeText } from '../base/decode.js';
import { UnreadableError } from '../base/errors.js';
import { extensionOf } from '../base/paths.js';
import type { LoadedConfig } from '../config/load.js';
import type { Config } from '../config/schema.js';
import type { Dialect } from '../markdown/dialects.js';
import type { Document } from '../markdown/document.js';
import type { Reader } from '../markdown/reader.js';
import { decodeEntry } from '../repo/lookup.js';
import type { Snapshot } from '../repo/snapshot.js';
import { detectSites, siteOf } from '../site/detect.js';
import type { Site } from '../site/site.js';
import { documentFilter } from './documents.js';

/** A snapshot seen through a config. Files are read and parsed on demand, and once. */
export interface Workspace {
  snapshot: Snapshot;
  config: Config;
  loaded: LoadedConfig;
  /** The paths of the documents, sorted. */
  documents: readonly string[];
  /** Whether the files are in memory from an earlier check. */
  isWarm: boolean;
  /** Whether every document with a local link is to be parsed, as a check on the shortcuts that spare that. */
  isThorough: boolean;
  sites: readonly Site[];
  siteOf(path: string): Site | undefined;
  /** A text in which to search for words of ASCII. It is quick to make, but other characters may be garbled. */
  ascii(path: string): Promise<string>;
  /** Like `text`, for one look: it is not kept where it can be read again cheaply. */
  peek(path: string): Promise<string>;
  /** The text of any file. Rejects with an `UnreadableError`. */
  text(path: string): Promise<string>;
  /** Any file as Markdown, whether or not it is among `documents`. Rejects with an `UnreadableError`. */
  document(path: string): Promise<Document>;
  /** Like `document`, for one look: it is not kept, unless it already is. */
  skim(path: string): Promise<Document>;
  /** The files that were wanted and could not be read. */
  unreadable: ReadonlyMap<string, UnreadableError>;
}

/** What was read and parsed, by path. Whoever keeps one across workspaces drops the files that change. */
export interface FileCache {
  texts: Map<string, Promise<string>>;
  parsed: Map<string, { dialect: Dialect; document: Promise<Document> }>;
}

export interface WorkspaceOptions {
  cache?: FileCache;
  thorough?: boolean;
  reader: Reader;
  /** Files that are documents whatever the config says, because the user named them. */
  named?: readonly string[];
  /** Another workspace to take files from, except those that differ. */
  sibling?: { workspace: Workspace; differs: (path: string) => boolean };
}

export async function openWorkspace(
  snapshot: Snapshot,
  loaded: LoadedConfig,
  options: WorkspaceOptions,
): Promise<Workspace> {
  const { reader, sibling } = options;
  const sites = await detectSites(snapshot, loaded.config.site);
  const { texts, parsed }: FileCache = options.cache ?? { texts: new Map(), parsed: new Map() };
  const unreadable = new Map<string, UnreadableError>();

  const noted = (error: unknown): never => {
    if (error instanceof UnreadableError) unreadable.set(error.file, error);
    throw error;
  };
  const sharer = (path: string): Workspace | undefined =>
    sibling && !sibling.differs(path) && sibling.workspace.snapshot.entries.has(path)
      ? sibling.workspace
      : undefined;

  const borrow = (path: string): Buffer | undefined =>
    options.cache || texts.has(path) ? undefined : snapshot.borrow?.(path);
  const read = async (path: string): Promise<string> =>
    decodeEntry(path, snapshot.borrow?.(path) ?? (await snapshot.read(path)));
  const text = (path: string): Promise<string> =>
    getOrCreate(texts, path, () => sharer(path)?.text(path) ?? read(path)).catch(noted);

  const peek = async (path: string): Promise<string> => {
    const bytes = borrow(path);
    return bytes ? decodeEntry(path, bytes) : text(path);
  };
  const ascii = async (path: string): Promise<string> => {
    const bytes = borrow(path);
    // A NUL tells UTF-16 and binary data, a high first byte a byte-order mark, and the rest a Git LFS pointer.
    const needsDecoding =
      !bytes ||
      bytes.subarray(0, 8000).includes(0) ||
      (bytes[0] ?? 0) >= 0xef ||
      bytes.toString('latin1', 0, 8) === 'version ';
    return needsDecoding ? text(path) : normalizeText(bytes.toString('latin1'));
  };

  const parse = async (path: string, dialect: Dialect): Promise<Document> => {
    const shared = sharer(path);
    if (shared && dialectOf(path, shared.siteOf(path)) === dialect) return shared.document(path);
    return reader(path, await text(path), dialect);
  };

  const document = (path: string): Promise<Document> => {
    const [dialect, kept] = [dialectOf(path, siteOf(sites, path)), parsed.get(path)];
    const entry = kept?.dialect === dialect ? kept : { dialect, document: parse(path, dialect) };
    parsed.set(path, entry);
    return entry.document.catch(noted);
  };

  return {
    snapshot,
    config: loaded.config,
    loaded,
    documents: listDocuments(snapshot, loaded.config, new Set(options.named)),
    isThorough: options.thorough === true,
    isWarm: options.cache !== undefined,
    sites,
    siteOf: (path) => siteOf(sites, path),
    ascii: (path) => ascii(path).catch(noted),
    peek: (path) => peek(path).catch(noted),
    text,
    document,
    async skim(path) {
      if (options.cache || parsed.has(path) || sharer(path)) return document(path);
      return peek(path)
        .then((source) => reader(path, source, dialectOf(path, siteOf(sites, path))))
        .catch(noted);
    },
    unreadable,
  };
}

/** A symlink is no document: the file that it points at is checked where it really is. */
function listDocuments(snapshot: Snapshot, config: Config, named: ReadonlySet<string>): string[] {
  const isDocument = documentFilter(config);
  const documents: string[] = [];
  for (const [path, { kind }] of snapshot.entries) {
    if (kind === 'file' && (named.has(path) || isDocument(path))) documents.push(path);
  }
  return documents.sort();
}

export function dialectOf(path: string, site: Site | undefined): Dialect {
  return extensionOf(path) === 'mdx' ? 'mdx' : (site?.generator.dialect ?? 'gfm');
}

/**
 * Parses those of `paths` whose text passes `worthParsing`. One that cannot be read is left out here,
 * and reported from `Workspace.unreadable`. `parts` are read at once, since only the latest trees are kept.
 */
export async function readDocuments(
  workspace: Workspace,
  paths: readonly string[] = workspace.documents,
  worthParsing: (text: string, path: string) => boolean = () => true,
  parts: readonly (keyof Document)[] = [],
): Promise<Document[]> {
  const documents = await mapAsync(paths, async (path) => {
    try {
      if (!worthParsing(await workspace.peek(path), path)) return undefined;
      const document = await workspace.document(path);
      for (const part of parts) Reflect.get(document, part);
      return document;
    } catch (error) {
      if (error instanceof UnreadableError) return undefined;
      throw error;
    }
  });
  return documents.filter((document) => document !== undefined);
}
