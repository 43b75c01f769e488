import type { Place } from '../base/errors.js';
import { codeSpan, encodePath } from '../markdown/escape.js';

/** Where the files of a report can be seen on the web. */
export interface Links {
  /** The repository's page, such as `https://github.com/owner/name`. */
  repository: string;
  commit: string;
}

/** A part of a Markdown page. Its rows are what gives way when the page must fit a limit. */
export interface Section {
  /** Markdown before the rows, the head of their table included. */
  before: string;
  rows?: readonly string[];
  after?: string;
}

export function fileUrl({ repository, commit }: Links, { file, line }: Place): string {
  // GitHub shows Markdown rendered, with no lines to point at, unless asked for the source.
  const plain = /\.(?:md[cx]?|markdown)$/i.test(file) ? '?plain=1' : '';
  return `${repository}/blob/${commit}/${encodePath(file)}${line ? `${plain}#L${line}` : ''}`;
}

/** `file:line`, as a link where there are links. */
export function placeLink(links: Links | undefined, place: Place): string {
  const label = codeSpan(place.line ? `${place.file}:${place.line}` : place.file);
  return links ? `[${label}](${fileUrl(links, place)})` : label;
}

export function tableRow(cells: readonly string[]): string {
  return `| ${cells.join(' | ')} |`;
}

/** A table under a heading, or nothing when it has no rows. */
export function table(heading: string, columns: readonly string[], rows: readonly string[]): Section[] {
  const head = [tableRow(columns), tableRow(columns.map(() => ':--'))].join('\n');
  return rows.length === 0 ? [] : [{ before: heading ? `${heading}\n\n${head}` : head, rows }];
}

export function folded(summary: string, columns: readonly string[], rows: readonly string[]): Section[] {
  return table(`<details><summary>${summary}</summary>`, columns, rows).map((section) => ({
    ...section,
    after: '</details>',
  }));
}

/** Joins sections into a page of at most `maxBytes`. Every table keeps its first rows, and says how many more it has. */
export function renderPage(sections: readonly Section[], maxBytes = Infinity): string {
  const render = (most: number): string =>
    sections
      .map(({ before, rows = [], after }) => {
        const more = rows.length > most ? `… and ${rows.length - most} more` : undefined;
        return [[before, ...rows.slice(0, most)].join('\n'), more, after].filter(Boolean).join('\n\n');
      })
      .join('\n\n')
      .concat('\n');
  const fits = (most: number): boolean => Buffer.byteLength(render(most)) <= maxBytes;

  let [low, high] = [0, Math.max(0, ...sections.map(({ rows }) => rows?.length ?? 0))];
  if (fits(high)) return render(high);
  while (low < high) {
    const middle = (low + high + 1) >>> 1;
    if (fits(middle)) low = middle;
    else high = middle - 1;
  }
  return render(low);
}
