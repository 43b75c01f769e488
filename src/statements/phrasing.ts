import { linesOf } from '../markdown/query.js';
import type { Mention } from './statement.js';

/** On each side of a mention. */
const CONTEXT_WORDS = 4;

/** The words of a text with a space around each, so that wrapping, markup and the targets of links do not count. */
export function wordsIn(text: string): string {
  return ` ${
    text
      .replace(/\]\([^)]*\)?|\]\[[^\]]*\]|<\/?[a-z][^<>]*>/g, ' ')
      .match(/[\p{L}\p{N}]+/gu)
      ?.join(' ') ?? ''
  } `.toLowerCase();
}

/** A mention among its neighbours on the line, as `wordsIn` gives them. An older text that has this made the same statement. */
export function phraseAround({ document, range }: Mention): string {
  const line = linesOf(document).line(range.line);
  const [start, end] = [range.column - 1, range.endLine === range.line ? range.endColumn - 1 : line.length];
  const all = wordsIn(line).trim().split(' ');
  const countOf = (text: string): number => wordsIn(text).split(' ').filter(Boolean).length;
  const [first, last] = [countOf(line.slice(0, start)), countOf(line.slice(0, end))];
  return ` ${all.slice(Math.max(0, first - CONTEXT_WORDS), last + CONTEXT_WORDS).join(' ')} `;
}
