import { getOrCreate } from '../base/collections.js';
import { normalizeText } from '../base/decode.js';
import { UnreadableError } from '../base/errors.js';
import type { Dialect } from '../markdown/dialects.js';
import type { Document } from '../markdown/document.js';
import type { Reader } from '../markdown/reader.js';
import { decodeEntry } from '../repo/lookup.js';
import type { Snapshot } from '../repo/snapshot.js';

/** The files of a snapshot, read and parsed on demand. Each way to read rejects with an `UnreadableError`. */
export interface Files {
  /** The text of any file. It is kept. */
  text(path: string): Promise<string>;
  /** Like `text`, for one look: it is kept only where reading again is dear, and memory allows. */
  peek(path: string): Promise<string>;
  /** Like `peek`, to search for words of ASCII. It is quicker to make, but other characters may be garbled. */
  ascii(path: string): Promise<string>;
  /** Any file as Markdown. It is kept. */
  document(path: string): Promise<Document>;
  /** Like `document`, for one look: it is not kept, unless it already is. */
  skim(path: string): Promise<Document>;
  /** For what is made from one file alone: under a cache, `make` runs again only once the file has changed. */
  reuse<T>(path: string, name: string, make: () => Promise<T>): Promise<T>;
  dialectOf(path: string): Dialect;
  /** The files that were wanted and could not be read. */
  unreadable: ReadonlyMap<string, UnreadableError>;
}

interface Kept {
  text?: Promise<string>;
  parsed?: { dialect: Dialect; document: Promise<Document> };
  made?: Map<string, Promise<unknown>>;
}

/** What is known of each file. Whoever keeps one across workspaces drops the files that change. */
export type FileCache = Map<string, Kept>;

export interface FileOptions {
  reader: Reader;
  cache?: FileCache;
  /** Other files to take those from that are the same in both. */
  sibling?: { files: Files; shares: (path: string) => boolean };
}

/** Reading from git costs more than keeping, up to this many characters. */
const GLANCES_KEPT = 32_000_000;

export function openFiles(
  snapshot: Snapshot,
  dialectOf: Files['dialectOf'],
  { reader, cache, sibling }: FileOptions,
): Files {
  const files = cache ?? new Map<string, Kept>();
  const kept = (path: string): Kept => getOrCreate(files, path, () => ({}));
  const sharer = (path: string): Files | undefined => (sibling?.shares(path) ? sibling.files : undefined);
  const unreadable = new Map<string, UnreadableError>();
  const noted = (error: unknown): never => {
    if (error instanceof UnreadableError) unreadable.set(error.file, error);
    throw error;
  };

  const read = async (path: string): Promise<string> =>
    decodeEntry(path, snapshot.borrow?.(path) ?? (await snapshot.read(path)));
  const text = (path: string): Promise<string> =>
    (kept(path).text ??= sharer(path)?.text(path) ?? read(path)).catch(noted);

  let room = GLANCES_KEPT;
  const glance = async (path: string, decode: typeof decodeEntry): Promise<string> => {
    try {
      if (cache || files.get(path)?.text) return await text(path);
      const borrowed = snapshot.borrow?.(path);
      if (borrowed) return decode(path, borrowed);
      if (room <= 0) return decode(path, await snapshot.read(path));
      const whole = await text(path);
      room -= whole.length;
      return whole;
    } catch (error) {
      return noted(error);
    }
  };

  const parse = async (path: string, dialect: Dialect): Promise<Document> => {
    const shared = sharer(path);
    return shared?.dialectOf(path) === dialect
      ? shared.document(path)
      : reader(path, await text(path), dialect);
  };
  const document = (path: string): Promise<Document> => {
    const [file, dialect] = [kept(path), dialectOf(path)];
    if (file.parsed?.dialect !== dialect) file.parsed = { dialect, document: parse(path, dialect) };
    return file.parsed.document.catch(noted);
  };

  return {
    text,
    peek: (path) => glance(path, decodeEntry),
    ascii: (path) => glance(path, decodeRoughly),
    document,
    skim: (path) =>
      cache || files.get(path)?.parsed || sharer(path)
        ? document(path)
        : glance(path, decodeEntry)
            .then((source) => reader(path, source, dialectOf(path)))
            .catch(noted),
    reuse<T>(path: string, name: string, make: () => Promise<T>) {
      if (!cache) return make();
      const made = (kept(path).made ??= new Map<string, Promise<unknown>>());
      return (getOrCreate(made, name, make) as Promise<T>).catch(noted);
    },
    dialectOf,
    unreadable,
  };
}

function decodeRoughly(path: string, bytes: Buffer): string {
  const text = bytes.toString('latin1');
  // A NUL tells UTF-16 and binary data, a high first byte a byte-order mark, and the rest a Git LFS pointer.
  const needsDecoding = text.slice(0, 8000).includes('\0') || text >= '\xef' || text.startsWith('version ');
  return needsDecoding ? decodeEntry(path, bytes) : normalizeText(text);
}
