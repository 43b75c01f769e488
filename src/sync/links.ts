import { importsIn, looksLikeFile, withoutCode } from '../agents/imports.js';
import { folderOf, joinInside, relativePath } from '../base/paths.js';
import type { Snapshot } from '../repo/snapshot.js';
import { pathsWithin } from '../repo/lookup.js';

// Text moves between folders, and its paths must go on meaning the same file. In the source a link starts at the
// repository root, as agents read it, or with ../ at its own file. An @import starts at the root.

const DESTINATION = /(?<=\]\(|^ {0,3}\[[^\]^\n]{1,200}\]: )(?![a-z][\w+.-]*:|[/#<])[^\s()#?]+/gim;

function rewrite(text: string, change: (path: string, isImport: boolean) => string | undefined): string {
  if (!/\][(:]|@/.test(text)) return text;
  const found = [
    ...[...withoutCode(text).matchAll(DESTINATION)].map(({ 0: path, index }) => ({
      path,
      index,
      isImport: false,
    })),
    ...importsIn(text)
      .filter(({ target }) => looksLikeFile(target) && !/^[/~]/.test(target))
      .map(({ target, offset }) => ({ path: target, index: offset + 1, isImport: true })),
  ];
  return found
    .sort((a, b) => b.index - a.index)
    .reduce(
      (result, { path, index, isImport }) =>
        result.slice(0, index) + (change(path, isImport) ?? path) + result.slice(index + path.length),
      text,
    );
}

/** The text of the source file `from`, for the file `to`. `isSource` tells the source's own files. */
export function relocate(
  text: string,
  from: string,
  to: string,
  followsImports: boolean,
  isSource: (path: string) => boolean,
): string {
  return rewrite(text, (path, isImport) => {
    const beside = joinInside(folderOf(from), path);
    const isRelative = beside !== undefined && (path.startsWith('../') || isSource(beside));
    const target = isRelative
      ? beside
      : isImport && followsImports && folderOf(to) !== ''
        ? joinInside(path)
        : undefined;
    return target === undefined ? undefined : relativePath(folderOf(to), target);
  });
}

/** The text of an agent's file `from`, for the source. */
export function fromRoot(text: string, from: string, snapshot: Snapshot): string {
  if (folderOf(from) === '') return text;
  return rewrite(text, (path) => {
    const target = joinInside(folderOf(from), path);
    return target && (path.startsWith('../') || pathsWithin(snapshot, target).length > 0)
      ? target
      : undefined;
  });
}
