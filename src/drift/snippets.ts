import { indexLines } from '../base/lines.js';
import { folderOf, joinInside } from '../base/paths.js';
import { escapeRegex } from '../base/regex.js';
import { findSymbols } from '../code/symbols.js';
import { parseCode } from '../code/syntax.js';
import type { CodeBlock, Document } from '../markdown/document.js';
import { between, sourceOf } from '../markdown/query.js';

/** A code block that says it is a copy. */
export interface Snippet {
  block: CodeBlock;
  /** `path`, `path#region`, `path#symbol` or `path#L3-L9`, as the doc has it. */
  written: string;
  /** Where the file may be. The first that exists counts. */
  paths: string[];
  part?: string;
}

/** `file=` is remark-code-import's. Other tools use it for a title, so it counts only with a relative path or a part. */
const IN_FENCE = /(?:^|\s)(?:snippet=|file=(?=["']?(?:\.\.?\/|<rootDir>|\S+#)))(?:"([^"]+)"|'([^']+)'|(\S+))/;
const IN_COMMENT = /^(?:docgate-snippet:?|embedme)\s+(.+)$/;

export function snippetsOf(document: Document): Snippet[] {
  return document.codeBlocks.flatMap((block) => {
    const { line } = block.range;
    const comment = between(document.comments, line - 3, line - 1).findLast(({ text }) =>
      IN_COMMENT.test(text),
    );
    const isAdjacent = comment && /^[\s>]*$/.test(sourceOf(document, comment.range.endLine + 1, line - 1));
    const match =
      IN_FENCE.exec(`${block.language} ${block.meta}`) ?? (isAdjacent ? IN_COMMENT.exec(comment.text) : null);
    const written = match?.slice(1).find(Boolean);
    if (written === undefined || /^\w+:\/\//.test(written)) return [];

    const [, file = '', part] = /^([^#]*)(?:#(.+))?/.exec(written.replace(/^<rootDir>/, '')) ?? [];
    const beside = folderOf(document.path);
    const folders = /^\.\.?\//.test(file) ? [beside] : file.startsWith('/') ? [''] : ['', beside];
    return { block, written, part, paths: folders.flatMap((folder) => joinInside(folder, file) ?? []) };
  });
}

/** The markers of VS Code and VitePress, mdBook, pymdownx.snippets and Google's samples. */
const regionMarker = (name: string, end: boolean): string =>
  end
    ? String.raw`#\s?endregion\b|ANCHOR_END:\s*${name}(?![\w-])|\[(?:end:|END )${name}\]`
    : String.raw`#\s?region\s+${name}(?![\w-])|ANCHOR:\s*${name}(?![\w-])|\[(?:start:|START )${name}\]`;
const ANY_MARKER = new RegExp(
  `^\\W*(?:-+8<-+ )?(?:${regionMarker('\\S+?', false)}|${regionMarker('\\S+?', true)})`,
);

/** The text that a snippet stands for, and its first line. Undefined when the file has no such part. */
export async function partOf(
  path: string,
  text: string,
  part?: string,
): Promise<{ text: string; line: number } | undefined> {
  const lines = text.replace(/\n$/, '').split('\n');
  const take = (first: number, last: number): { text: string; line: number } => ({
    text: tidy(
      lines
        .slice(first - 1, last)
        .filter((line) => !ANY_MARKER.test(line))
        .join('\n'),
    ),
    line: first,
  });
  if (part === undefined) return take(1, lines.length);

  const [, first, dash, last] = /^L(\d+)(-)?L?(\d+)?$/.exec(part) ?? [];
  if (first)
    return Number(last ?? first) > lines.length
      ? undefined
      : take(Number(first), Number(last ?? (dash ? lines.length : first)));

  const [opening, closing] = [false, true].map((end) => new RegExp(regionMarker(escapeRegex(part), end)));
  const start = lines.findIndex((line) => opening?.test(line));
  let depth = 0;
  for (let index = start + 1; start !== -1 && index < lines.length; index++) {
    const line = lines[index] ?? '';
    // An `#endregion` has no name, so it closes the innermost one.
    if (/#\s?region\b/.test(line)) depth++;
    else if (closing?.test(line) && (!/#\s?endregion/.test(line) || depth-- === 0))
      return take(start + 2, index);
  }

  const syntax = await parseCode(path, text);
  const symbols = syntax ? findSymbols(syntax.symbols, part.replaceAll('::', '.')) : [];
  const [head] = symbols;
  if (!head) return undefined;
  // Overloads follow one another, and belong together.
  const end = symbols.reduce(
    (to, symbol) => (text.slice(to, symbol.from).trim() === '' ? Math.max(to, symbol.to) : to),
    head.to,
  );
  const index = indexLines(text);
  return take(index.lineAt(head.from), index.lineAt(text.slice(0, end).trimEnd().length));
}

/** Without what a doc may change in a copy: the common indentation, trailing spaces and blank lines at the ends. */
export function tidy(text: string): string {
  const lines = text
    .replace(/^\s*\n/, '')
    .trimEnd()
    .split('\n')
    .map((line) => line.trimEnd());
  const margin = lines.reduce((least, line) => (line ? Math.min(least, line.search(/\S/)) : least), Infinity);
  return lines.map((line) => line.slice(margin)).join('\n');
}
