import { indexLines } from '../base/lines.js';
import { folderOf, joinInside } from '../base/paths.js';
import { escapeRegex } from '../base/regex.js';
import { findSymbols } from '../code/symbols.js';
import { parseCode } from '../code/syntax.js';
import type { CodeBlock, Document } from '../markdown/document.js';
import { between, sourceOf } from '../markdown/query.js';
import { pathInFirstLine, type EmbedmeUse } from './embedme.js';

/** A code block that says it is a copy. */
export interface Snippet {
  block: CodeBlock;
  /** `path`, `path#region`, `path#symbol` or `path#L3-L9`, as the doc has it. */
  written: string;
  /** The files that it could mean. */
  paths: string[];
  part?: string;
  /** Whose marker it has. embedme has two: a comment above the block, and a comment in its first line. */
  marker: 'docgate' | 'embedme-above' | 'embedme-first-line';
}

/** `file=` is remark-code-import's. Other tools use it for a title, so it counts only with a relative path or a part. */
const IN_FENCE = /(?:^|\s)(?:snippet=|file=(?=["']?(?:\.\.?\/|<rootDir>|\S+#)))(?:"([^"]+)"|'([^']+)'|(\S+))/;
const DOCGATE_COMMENT = /^docgate-snippet:?\s+(.+)$/;
const EMBEDME_COMMENT = /^embedme\s+(\S+)$/;
const EMBEDME_IGNORE = /^embedme[ -]ignore-next$/;

/** A path in a block's first line counts only with `embedme`, since elsewhere it is a title. */
export function snippetsOf(document: Document, embedme?: EmbedmeUse): Snippet[] {
  const beside = folderOf(document.path);
  return document.codeBlocks.flatMap((block, index) => {
    const previousEnd = document.codeBlocks[index - 1]?.range.endLine ?? 0;
    const found = docgateMarker(document, block) ?? embedmeMarker(document, block, previousEnd);
    if (!found || /^\w+:\/\//.test(found.written)) return [];
    if (found.marker === 'embedme-first-line' && !embedme) return [];

    const [, file = '', part] = /^([^#]*)(?:#(.+))?/.exec(found.written.replace(/^<rootDir>/, '')) ?? [];
    const folders =
      found.marker === 'docgate' ? startsOf(file, beside) : [...(embedme?.sourceRoots ?? []), beside];
    const paths = new Set(folders.flatMap((folder) => joinInside(folder, file) ?? []));
    return { block, ...found, part, paths: [...paths] };
  });
}

type Marker = Pick<Snippet, 'marker' | 'written'>;

function docgateMarker(
  document: Document,
  { range: { line }, language, meta }: CodeBlock,
): Marker | undefined {
  const comment = between(document.comments, line - 3, line - 1).findLast(({ text }) =>
    DOCGATE_COMMENT.test(text),
  );
  const isAdjacent = comment && /^[\s>]*$/.test(sourceOf(document, comment.range.endLine + 1, line - 1));
  const match =
    IN_FENCE.exec(`${language} ${meta}`) ?? (isAdjacent ? DOCGATE_COMMENT.exec(comment.text) : null);
  const written = match?.slice(1).find(Boolean);
  return written === undefined ? undefined : { marker: 'docgate', written };
}

/** embedme heeds a comment anywhere between the previous block and this one. */
function embedmeMarker(document: Document, block: CodeBlock, previousEnd: number): Marker | undefined {
  const comments = between(document.comments, previousEnd + 1, block.range.line - 1).map(({ text }) => text);
  if (comments.some((text) => EMBEDME_IGNORE.test(text))) return undefined;
  const above = comments.map((text) => EMBEDME_COMMENT.exec(text)?.[1]).find(Boolean);
  if (above !== undefined) return { marker: 'embedme-above', written: above };
  const inside = pathInFirstLine(block);
  return inside === undefined ? undefined : { marker: 'embedme-first-line', written: inside };
}

/** The folders that a path may start at: `./a` at the doc's, `/a` at the root, and `a` at either. */
function startsOf(file: string, beside: string): string[] {
  return /^\.\.?\//.test(file) ? [beside] : file.startsWith('/') ? [''] : ['', beside];
}

/** The markers of VS Code and VitePress, mdBook, pymdownx.snippets and Google's samples. */
const regionMarker = (name: string, end: boolean): string =>
  end
    ? String.raw`#\s?endregion\b|ANCHOR_END:\s*${name}(?![\w-])|\[(?:end:|END )${name}\]`
    : String.raw`#\s?region\s+${name}(?![\w-])|ANCHOR:\s*${name}(?![\w-])|\[(?:start:|START )${name}\]`;
const ANY_MARKER = new RegExp(
  `^\\W*(?:-+8<-+ )?(?:${regionMarker('\\S+?', false)}|${regionMarker('\\S+?', true)})`,
);

/**
 * The text that a snippet stands for, and its first line. Undefined when the file has no such part.
 * `asEmbedme` keeps the lines that mark regions, and lets a range of lines run past the end.
 */
export async function partOf(
  path: string,
  text: string,
  part?: string,
  asEmbedme = false,
): Promise<{ text: string; line: number } | undefined> {
  const lines = text.replace(/\n$/, '').split('\n');
  const take = (first: number, last: number): { text: string; line: number } => ({
    text: tidy(
      lines
        .slice(first - 1, last)
        .filter((line) => asEmbedme || !ANY_MARKER.test(line))
        .join('\n'),
    ),
    line: first,
  });
  if (part === undefined) return take(1, lines.length);

  const [, first, dash, last] = /^L(\d+)(-)?L?(\d+)?$/.exec(part) ?? [];
  if (first)
    return Number(asEmbedme ? first : (last ?? first)) > lines.length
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
