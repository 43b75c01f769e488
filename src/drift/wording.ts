import { getOrCreate, pushAll } from '../base/collections.js';
import { partitionPoint } from '../base/lines.js';
import type { Document } from '../markdown/document.js';
import { codeBlockAt, linesOf } from '../markdown/query.js';
import type { Mention } from '../statements/statement.js';

// Text is compared by its words, so that wrapping, indentation, comment marks and punctuation do not count.

const WORD = /[\p{L}\p{N}]+/gu;

export function wordsOfText(text: string): string[] {
  return (
    text
      .replace(/\\[nt]/g, ' ')
      .toLowerCase()
      .match(WORD) ?? []
  );
}

/** Few texts have all of this many long words of another, and the rest need not be split into words. */
const TELLING_WORDS = 4;

/** Tells whether a text has the words in a row. */
export function textFinder(words: readonly string[]): (text: string) => boolean {
  const longest = [...words].sort((a, b) => b.length - a.length).slice(0, TELLING_WORDS);
  const signs = longest.map((word) => new RegExp(word, 'i'));
  const row = ` ${words.join(' ')} `;
  return (text) => signs.every((sign) => sign.test(text)) && ` ${wordsOfText(text).join(' ')} `.includes(row);
}

/** The same for many texts and many questions: gives the documents that have some words in a row. */
export function indexByWords(documents: readonly Document[]): (words: readonly string[]) => Document[] {
  // The words of all documents in one row, with an empty word after each document.
  const row: string[] = [];
  const ends = documents.map(({ text }) => {
    pushAll(row, wordsOfText(text));
    return row.push('');
  });
  const places = new Map<string, number[]>();
  row.forEach((word, at) => getOrCreate(places, word, () => []).push(at));

  return (words) => {
    const ofEach = words.map((word, index) => ({ index, found: places.get(word) ?? [] }));
    const [rarest] = ofEach.sort((a, b) => a.found.length - b.found.length);
    const whole = rarest?.found.filter((at) =>
      words.every((word, index) => row[at - rarest.index + index] === word),
    );
    return [...new Set(whole?.flatMap((at) => documents[partitionPoint(ends, (end) => end <= at)] ?? []))];
  };
}

/** What stands between two words. Such a class is slow to compile, so it is not made part of each text's pattern. */
const GAP = /(?:\\[nt]|[^\p{L}\p{N}])+/uy;

/** The places that have the words in a row, with anything but letters and digits between them. */
export function copiesIn(document: Document, [first = '', ...others]: readonly string[]): Mention[] {
  const { text } = document;
  const endOfRow = (endOfFirst: number): number | undefined => {
    let end = endOfFirst;
    for (const word of others) {
      GAP.lastIndex = end;
      if (!GAP.test(text)) return undefined;
      end = GAP.lastIndex + word.length;
      if (text.slice(GAP.lastIndex, end).toLowerCase() !== word) return undefined;
    }
    return /[a-z\d]/i.test(text.charAt(end)) ? undefined : end;
  };

  const copies: Mention[] = [];
  let endOfLast = 0;
  for (const { index } of text.matchAll(new RegExp(`(?<![a-z\\d])${first}`, 'gi'))) {
    const end = index < endOfLast ? undefined : endOfRow(index + first.length);
    if (end === undefined) continue;
    const range = linesOf(document).rangeAt(index, end);
    copies.push({
      document,
      range,
      written: text.slice(index, end),
      block: codeBlockAt(document, range.line),
    });
    endOfLast = end;
  }
  return copies;
}

/** New words for a copy, wrapped and indented as it was. Undefined where the doc's punctuation differs from the original's. */
export function rewrap(
  { written, range, document }: Mention,
  before: string,
  after: string,
): string | undefined {
  const trimmed = (text: string): string => text.replace(/\s+/g, ' ').trim();
  const [, opening = '', core = '', closing = ''] =
    /^([^\p{L}\p{N}]*)(.*?)([^\p{L}\p{N}]*)$/u.exec(trimmed(before)) ?? [];
  const margin = /\n([\s#>]*)/.exec(written)?.[1] ?? '';
  const text = trimmed(after);
  if (
    trimmed(written.replaceAll(`\n${margin}`, ' ')) !== core ||
    !text.startsWith(opening) ||
    !text.endsWith(closing)
  )
    return undefined;
  const words = text.slice(opening.length, text.length - closing.length).split(' ');
  if (range.line === range.endLine)
    return /^\s*\|/.test(linesOf(document).line(range.line)) && text.includes('|')
      ? undefined
      : words.join(' ');

  const lengths = Array.from(
    { length: range.endLine - range.line + 1 },
    (_, index) => linesOf(document).line(range.line + index).length,
  );
  const width = Math.max(...lengths);
  let column = range.column - 2;
  return words
    .map((word, index) => {
      const fits = index === 0 || column + 1 + word.length <= width;
      column = (fits ? column + 1 : margin.length) + word.length;
      return (index === 0 ? '' : fits ? ' ' : `\n${margin}`) + word;
    })
    .join('');
}

/** The part of a copy from its first word that the new text does not have. If it only lacks an end, its last word. */
export function firstChange(copy: Mention, now: string): Mention {
  const [words, found] = [wordsOfText(now), [...copy.written.matchAll(WORD)]];
  const { index = 0 } = found.find(([word], at) => word.toLowerCase() !== words[at]) ?? found.at(-1) ?? {};
  const offset = linesOf(copy.document).offsetAt(copy.range.line, copy.range.column);
  return {
    ...copy,
    written: copy.written.slice(index),
    range: linesOf(copy.document).rangeAt(offset + index, offset + copy.written.length),
  };
}

/** What the new text has from where it first differs from the old. */
export function newPart(before: string, now: string): string {
  const old = wordsOfText(before);
  return now.slice(
    [...now.matchAll(WORD)].find(([word], at) => word.toLowerCase() !== old[at])?.index ?? now.length,
  );
}
