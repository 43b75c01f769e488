import { memoize, pushAll } from '../base/collections.js';
import type { Range } from '../base/lines.js';
import type { Document } from './document.js';
import { between, linesOf } from './query.js';

/** One rule switched off for some lines by a comment. */
export interface Suppression {
  /** A rule id, `family/*`, or `*`. */
  rule: string;
  firstLine: number;
  lastLine: number;
  /** The comment. */
  range: Range;
}

export interface Suppressions {
  suppressions: Suppression[];
  /** Comments that start like a directive and are none. */
  unknown: { word: string; range: Range }[];
}

export const DIRECTIVES: readonly string[] = [
  'disable',
  'enable',
  'disable-line',
  'disable-next-line',
  'disable-file',
].map((name) => `docgate-${name}`);

export function maySuppress(text: string): boolean {
  return text.includes('gate-') && /docgate-(?:dis|en|ignore)/.test(text);
}

export const suppressionsOf: (document: Document) => Suppressions = memoize((document: Document) => {
  const result: Suppressions = { suppressions: [], unknown: [] };
  let open: Suppression[] = [];
  for (const { text, range } of document.comments.filter((comment) =>
    /^docgate-(?:dis|en|ignore)/.test(comment.text),
  )) {
    // A reason may follow " -- ".
    const [word = '', ...ids] = text
      .replace(/\s(?:--|—|–)\s.*/s, '')
      .split(/[\s,]+/)
      .filter(Boolean);
    const rules = ids.length > 0 ? ids : ['*'];
    const add = (firstLine: number, lastLine: number): Suppression[] => {
      const added = rules.map((rule) => ({ rule, firstLine, lastLine, range }));
      pushAll(result.suppressions, added);
      return added;
    };

    if (word === 'docgate-disable-file') add(1, Infinity);
    else if (word === 'docgate-disable-line') add(range.line, range.endLine);
    else if (word === 'docgate-disable-next-line') add(range.endLine + 1, endOfNextLine(document, range));
    else if (word === 'docgate-disable') pushAll(open, add(range.line, Infinity));
    else if (word === 'docgate-enable') {
      const closed = open.filter(({ rule }) => rules.some((pattern) => covers(pattern, rule)));
      // Enabling one rule ends a blanket suppression too, rather than leave that rule silently off.
      const ended =
        closed.length > 0 ? closed : open.filter(({ rule }) => rules.some((id) => covers(rule, id)));
      for (const suppression of ended) suppression.lastLine = range.endLine;
      open = open.filter((suppression) => !ended.includes(suppression));
    } else result.unknown.push({ word, range });
  }
  return result;
});

/** Formatters put a blank line after a comment. And no comment can go inside a code block, so it counts as one line. */
function endOfNextLine(document: Document, comment: Range): number {
  const lines = linesOf(document);
  let line = comment.endLine + 1;
  while (line < lines.count && /^[\s>]*(?:<!--.*-->\s*)?$/.test(lines.line(line))) line++;
  return between(document.codeBlocks, line, line)[0]?.range.endLine ?? line;
}

export function covers(pattern: string, rule: string): boolean {
  return pattern === rule || (pattern.endsWith('*') && rule.startsWith(pattern.slice(0, -1)));
}
