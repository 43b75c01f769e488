import { unescape } from 'node:querystring';
import type { Range } from '../base/lines.js';
import { folderOf, joinInside } from '../base/paths.js';
import type { Document, Fragment, ListItem } from '../markdown/document.js';
import { between, linesOf } from '../markdown/query.js';

const MARKER = /^(?:[-*+]|\d+[.)])\s*(?:\[[ xX]\]\s+)?/;
/** What may stand between two patterns of one bullet. */
const JOINER = /^[\s*_]*(?:[,;+&]|,?\s*(?:and|or))?[\s*_]*$/;

/**
 * The patterns that a bullet of a "Paths" section names, read from its source: parsed as Markdown,
 * `__init__.py` and `**` would lose characters to emphasis. `exists` settles whether a plain word is a path.
 */
export function patternsOf(
  document: Document,
  item: ListItem,
  exists: (path: string) => boolean,
): Fragment[] {
  const { line, column } = item.range;
  const source = linesOf(document).line(line);
  const start = column + (MARKER.exec(source.slice(column - 1))?.[0].length ?? 0);
  const rest = source.slice(start - 1);
  const onLine = <T extends Fragment>(items: readonly T[]): T[] =>
    between(items, line, line).filter(({ range }) => range.column >= start);
  const gap = (from: number, to: Range): string => source.slice(from - 1, to.column - 1);

  const [link] = onLine(document.links);
  if (
    link &&
    link.kind === 'link' &&
    JOINER.test(gap(start, link.range)) &&
    !/^(?:[a-z]+:|#)/i.test(link.url)
  ) {
    const path = unescape(link.url.replace(/\?.*|#L\d.*/, ''));
    const text = joinInside(path.startsWith('/') ? '' : folderOf(document.path), path);
    return text ? [{ text, range: link.range }] : [];
  }

  const spans = onLine(document.codeSpans);
  const bare = bareWords(rest, exists).map(({ text, offset, length }) => ({
    text,
    range: { line, column: start + offset, endLine: line, endColumn: start + offset + length },
  }));
  if (bare.length > 0) return bare;

  // The first run of code spans. After a label ("Server: `src/server/`"), they must look like paths.
  const run: Fragment[] = [];
  for (const span of spans) {
    const before = gap(run.at(-1)?.range.endColumn ?? start, span.range);
    const negated = /!\s*$/.test(before);
    const joined = JOINER.test(before.replace(/!\s*$/, ''));
    if (!joined && (run.length > 0 || !/[:–—-][\s*_]*$/.test(before) || !looksLikePath(span.text))) break;
    run.push({ ...span, text: `${negated ? '!' : ''}${span.text.trim()}` });
  }
  return run;
}

function looksLikePath(word: string): boolean {
  return /[/*\\]|\w\.\w|^\.\w/.test(word) && !/^[a-z]+:\/\/|^(?:n\/a|e\.g\.?|i\.e\.?)$/i.test(word);
}

/** Unquoted patterns: the first word, and any that follow it after a comma. */
function bareWords(
  text: string,
  exists: (path: string) => boolean,
): { text: string; offset: number; length: number }[] {
  const content = text.replace(/\s*<!--.*/, '').trimEnd();
  if (content.includes(' ') && exists(content)) return [{ text: content, offset: 0, length: content.length }];

  const words: ReturnType<typeof bareWords> = [];
  for (const { 0: token, index } of content.matchAll(/"[^"]*"\S*|'[^']*'\S*|(?:\{[^{}]*\}|\S)+/g)) {
    const written = token.replace(/[,:;]$|(?<=[\w/*])\.$/, '');
    const word = written
      .replace(/^(["'])(.*)\1$/, '$2')
      .replace(/^\*\*([^*/].*?):?\*\*$/, '$1')
      .replace(/\\([_*!])(?!\*)/g, '$1');
    const alone =
      token === content && !/^(?:none|tbd|todo|n\/a|[-–—.…]*)$/i.test(word) && !token.endsWith(':');
    const isLabel = token.startsWith('**') && !looksLikePath(word) && !exists(word);
    if (
      /[`<]|^[a-z]+:\/\/|\]\(|^\*\*\w+$/.test(word) ||
      isLabel ||
      !(alone || looksLikePath(word) || exists(word))
    )
      break;
    words.push({ text: word, offset: index, length: written.length });
    if (!token.endsWith(',')) break;
  }
  return words;
}
