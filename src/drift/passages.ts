import { memoize } from '../base/collections.js';
import { escapeRegex } from '../base/regex.js';
import { namesIn } from '../code/spelling.js';
import type { CodeBlock, Document } from '../markdown/document.js';
import { isLiteral, linesOf } from '../markdown/query.js';
import type { Mention } from './reference.js';

/** The source of a code span, or of the inside of a code block. */
export interface Passage {
  document: Document;
  text: string;
  offset: number;
  block?: CodeBlock;
}

export const passagesOf: (document: Document) => Passage[] = memoize((document: Document) => {
  const lines = linesOf(document);
  const spans = document.codeSpans.map(({ range }): Passage => {
    const source = lines.slice(range);
    const opening = /^`+ ?/.exec(source)?.[0].length ?? 0;
    const text = source.slice(opening).replace(/ ?`+$/, '');
    return { document, text, offset: lines.offsetAt(range.line, range.column) + opening };
  });
  const elements = [...document.text.matchAll(/(?<=<code>)[^<\n]+(?=<\/code>)/g)]
    .filter(({ index }) => !isLiteral(document, lines.rangeAt(index, index)))
    .map(({ 0: text, index }): Passage => ({ document, text, offset: index }));
  const blocks = document.codeBlocks.map((block): Passage => {
    const offset = lines.offsetAt(block.firstLine, 1);
    const end = lines.offsetAt(block.firstLine + block.text.split('\n').length, 1);
    return { document, text: document.text.slice(offset, end), offset, block };
  });
  return [...spans, ...elements, ...blocks];
});

export function mentionAt({ document, offset, block }: Passage, index: number, written: string): Mention {
  return {
    document,
    block,
    written,
    range: linesOf(document).rangeAt(offset + index, offset + index + written.length),
  };
}

/** Past this many words, splitting a text into its own is faster than searching it for them. */
const MOST_ALTERNATIVES = 60;

/** Finds which of `names` a text holds as whole words, without parsing it. */
export function nameFinder(names: ReadonlySet<string>): (text: string) => string[] {
  if (names.size > MOST_ALTERNATIVES) return (text) => [...namesIn(text)].filter((name) => names.has(name));
  const pattern = new RegExp(`(?:${[...names].map(escapeRegex).join('|') || '(?!)'})(?![\\w$])`, 'g');
  // A lookbehind would cost the engine its fast scan for the first letters.
  return (text) => [
    ...new Set(
      [...text.matchAll(pattern)]
        .filter(({ index }) => !/[\w$]/.test(text.charAt(index - 1)))
        .map(([name]) => name),
    ),
  ];
}
