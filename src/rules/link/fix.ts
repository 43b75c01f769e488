import type { BrokenLink } from '../../links/verify.js';
import type { Document } from '../../markdown/document.js';
import { linesOf } from '../../markdown/query.js';
import type { Fix } from '../rule.js';

/** Replaces a link's URL, unless escapes make its source differ from its value. */
export function replaceUrl(
  document: Document,
  { written, range }: Pick<BrokenLink, 'written' | 'range'>,
  url: string | undefined,
): Fix | undefined {
  if (url === undefined) return undefined;
  const lines = linesOf(document);
  const source = lines.slice(range);
  // The label and the title may repeat the URL, so it is sought right after the opening bracket.
  const opening = [...source.matchAll(/\][(:]\s*<?/g)].map((match) => match.index + match[0].length);
  // An autolink is the URL itself, bare or within angle brackets.
  const offset = [source.startsWith('<') ? 1 : 0, ...opening].findLast((at) =>
    source.startsWith(written, at),
  );
  if (offset === undefined) return undefined;
  const start = lines.offsetAt(range.line, range.column) + offset;
  return { range: lines.rangeAt(start, start + written.length), from: written, to: url };
}
