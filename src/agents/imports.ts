import { folderOf, joinInside } from '../base/paths.js';
import { locate, peekText } from '../repo/lookup.js';
import type { Snapshot } from '../repo/snapshot.js';
import type { Agent } from './table.js';

/** An `@path` in prose. It may as well be a mention or a package's name. */
export interface Import {
  /** As written, without the `@` and any `#fragment`. */
  target: string;
  /** Of the `@`. */
  offset: number;
}

/** The text with spaces in place of frontmatter, code and, if asked, comments. Offsets stay as they are. */
export function withoutCode(text: string, comments = false): string {
  const blank = (part: string): string => part.replace(/[^\n]/g, ' ');
  let fence: string | undefined;
  let [afterBlank, inList] = [true, false];
  const lines = text
    .replace(/^---\n[\w-]+:.*\n(?:.*\n)*?---(?=\n|$)/, blank)
    .split('\n')
    .map((line) => {
      const [, mark, rest = ''] = /^[ \t>]*(?:(?:[-*+]|\d+[.)]) +)?(`{3,}|~{3,})(.*)/.exec(line) ?? [];
      const isIndented = afterBlank && !inList && /^(?: {4}|\t)/.test(line);
      const isCode = fence !== undefined || isIndented || (mark !== undefined && !rest.includes('`'));
      if (fence !== undefined) fence = mark?.startsWith(fence) && rest.trim() === '' ? undefined : fence;
      else if (isCode && !isIndented) fence = mark;
      if (/^\S/.test(line) || /^ {1,3}(?:[-*+]|\d+[.)]) /.test(line))
        inList = /^ *(?:[-*+]|\d+[.)]) /.test(line);
      afterBlank = isIndented || line.trim() === '';
      return isCode ? blank(line) : line;
    });
  const prose = lines
    .join('\n')
    .replace(/(?<!`)(`{1,10})(?!`)(?:(?!\n\n)[^]){1,2000}?(?<!`)\1(?!`)/g, (span) =>
      span.replace(/[^\n]/g, '`'),
    );
  return comments ? prose.replace(/<!--[^]*?(?:-->|$)/g, blank) : prose;
}

export function importsIn(text: string, skipsComments = true): Import[] {
  if (!text.includes('@')) return [];
  return [...withoutCode(text, skipsComments).matchAll(/(?<=^|\s)@((?:[\w./~-])(?:\\ |[^\s`])*)/g)].map(
    ({ 1: written = '', index }) => ({
      target: written.replace(/#.*/, ''),
      offset: index,
    }),
  );
}

/** Whether a target can only be meant as a file, and so is worth reporting when there is none. */
export function looksLikeFile(target: string): boolean {
  const bare = target.replace(/[.,;:!?)]+$/, '');
  // A package's file, as in @scope/name/index.js, is told by its scope not being a folder here; that is for the caller.
  return (
    /^\.\.?\/./.test(bare) ||
    /^[^@~*{<$]+\.(?:md[cx]?|markdown|txt|rst|json[c5]?|ya?ml|toml|[cm]?[jt]sx?|py|go|rs|rb|java|sh|sql)$/i.test(
      bare,
    )
  );
}

/** The repository path that an import names. Undefined when it leaves the repository. */
export function pathOfImport(from: string, target: string): string | undefined {
  return /^[/~]/.test(target) ? undefined : joinInside(folderOf(from), target.replaceAll('\\ ', ' '));
}

/** A file that an agent loads, and how it comes to. */
export interface Loaded {
  path: string;
  text: string;
  /** The files that lead to it, from the one that the agent opens by itself. */
  chain: string[];
}

/** A file and all that it imports, each once, the nearest first. Depth is not limited here. */
export async function withImports(
  snapshot: Snapshot,
  start: string,
  { imports }: Pick<Agent, 'imports'>,
): Promise<Loaded[]> {
  const loaded = new Map<string, Loaded>();
  const queue = [{ path: start, chain: [] as string[] }];
  for (const { path: written, chain } of queue) {
    const located = await locate(snapshot, written);
    const text =
      located?.kind === 'file' && !loaded.has(located.path)
        ? await peekText(snapshot, located.path)
        : undefined;
    if (!located || text === undefined) continue;
    const { path } = located;
    loaded.set(path, { path, text, chain });
    // Code that is imported is not searched for more: its decorators would pass for imports.
    if (!imports || (chain.length > 0 && !/\.(?:md[cx]?|markdown|txt)$|(?:^|\/)[^.]+$/i.test(path))) continue;
    for (const { target } of importsIn(text, imports.skipsComments)) {
      const next = pathOfImport(path, target);
      if (next) queue.push({ path: next, chain: [...chain, path] });
    }
  }
  return [...loaded.values()];
}
