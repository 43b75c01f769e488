import type { Range } from '../base/lines.js';
import { nearest } from '../base/nearest.js';
import { listSome } from '../base/wording.js';
import type { Document, Fragment, Row, Table } from '../markdown/document.js';
import { between } from '../markdown/query.js';
import { cellOf, columnsOf } from '../markdown/tables.js';
import type { Selector, Where } from './schema.js';

export interface Target extends Fragment {
  /** For a message: "the table under Risks". */
  label: string;
  /** The pieces of the document that `text` is made of. */
  parts: readonly Fragment[];
  table?: Table;
}

export interface Failure {
  /** markdown-engine's name for it, without the prefix `profile.validation.`. */
  code: string;
  message: string;
  at: Range | number;
  hint?: string;
  /** Said, but without failing the rule. */
  advisory?: boolean;
}

/** What a selector picks. When that is nothing, `empty` says at which step, and what is there instead. */
export interface Selection {
  targets: Target[];
  empty: Failure;
}

const emptyAt = (at: Range | number, message: string, hint?: string): Failure => ({
  code: 'emptySelection',
  at,
  message,
  hint,
});
const whole = (fragment: Fragment, label: string): Target => ({ ...fragment, label, parts: [fragment] });
const joined = (parts: readonly Fragment[], separator: string, range: Range, label: string): Target => ({
  text: parts.map(({ text }) => text).join(separator),
  range,
  label,
  parts,
});

export function missingSection({ sections }: Document, title: string): Failure {
  const near = nearest(
    title,
    sections.map((section) => section.title),
  );
  const at = sections.find((section) => section.title === near)?.range ?? 1;
  return emptyAt(
    at,
    `There is no section ${title}`,
    near === undefined ? undefined : `Rename "${near}" if that is it: titles match exactly`,
  );
}

/** Those of a document's things that lie in a section with this title, or below one. */
export function inSection<T extends { range: Range }>(
  document: Document,
  items: readonly T[],
  title: string | undefined,
): T[] {
  if (title === undefined) return [...items];
  const sections = document.sections.filter((section) => section.title === title);
  return [...new Set(sections.flatMap(({ range, endLine }) => between(items, range.endLine + 1, endLine)))];
}

export function select(document: Document, selector: Selector): Selection {
  if (selector.target === 'document') {
    const start = { line: 1, column: 1, endLine: 1, endColumn: 1 };
    return {
      targets: [joined(document.blocks, '\n', start, 'The document')],
      empty: emptyAt(1, 'The document is empty'),
    };
  }
  if (selector.target === 'section' || selector.target === 'heading')
    return selectSections(document, selector);

  const { section } = selector;
  const heading = document.sections.find(({ title }) => title === section);
  if (section !== undefined && !heading) return { targets: [], empty: missingSection(document, section) };
  const [under, at] = [section === undefined ? '' : ` under ${section}`, heading?.range ?? 1];
  const pick = <T extends { range: Range }>(items: readonly T[]): T[] => inSection(document, items, section);
  const having = (traits: Record<string, unknown>): string =>
    Object.entries(traits)
      .map(([trait, value]) => (value === undefined ? '' : ` ${trait} ${JSON.stringify(value)}`))
      .join('');

  switch (selector.target) {
    case 'textSpan': {
      const { nodeType, textIncludes } = selector;
      const spans = pick(document.spans).filter(
        ({ type, text }) => type === (nodeType ?? type) && text.includes(textIncludes ?? ''),
      );
      const noun = nodeType === 'code' ? 'code block' : (nodeType ?? 'text');
      return {
        targets: spans.map((span) => whole(span, `The ${noun}${under}`)),
        empty: emptyAt(at, `There is no ${noun}${having({ with: textIncludes })}${under}`),
      };
    }
    case 'link': {
      const links = pick(document.links).filter(
        ({ kind, html, text, url }) =>
          kind === 'link' && !html && text === (selector.text ?? text) && url === (selector.url ?? url),
      );
      return {
        targets: links.map((link) => whole(link, `The link${under}`)),
        empty: emptyAt(at, `There is no link${having({ named: selector.text, to: selector.url })}${under}`),
      };
    }
    case 'list': {
      const lists = pick(document.lists).filter(
        ({ ordered, depth }) =>
          ordered === (selector.ordered ?? ordered) && depth === (selector.depth ?? depth),
      );
      const noun =
        selector.ordered === undefined ? 'list' : selector.ordered ? 'numbered list' : 'bulleted list';
      return {
        targets: lists.map(({ items, range }) => joined(items, '', range, `The ${noun}${under}`)),
        empty: emptyAt(at, `There is no ${noun}${having({ 'at depth': selector.depth })}${under}`),
      };
    }
    default:
      return selectInTables(pick(document.tables), selector, under, at);
  }
}

function selectSections(
  document: Document,
  selector: Extract<Selector, { target: 'section' | 'heading' }>,
): Selection {
  const wanted = selector.target === 'section' ? selector.title : selector.text;
  const titled = document.sections.filter(({ title }) => title === (wanted ?? title));
  const targets = titled
    .filter(({ depth }) => depth === (selector.depth ?? depth))
    .map(({ title, range, ownEndLine }) =>
      selector.target === 'heading'
        ? whole({ text: title, range }, `The heading ${title}`)
        : joined(
            [{ text: title, range }, ...between(document.blocks, range.endLine + 1, ownEndLine)],
            '\n',
            range,
            `The section ${title}`,
          ),
    );
  const [other] = titled;
  if (wanted === undefined)
    return {
      targets,
      empty: emptyAt(1, `There is no heading${selector.depth ? ` of level ${selector.depth}` : ''}`),
    };
  return {
    targets,
    empty: other
      ? emptyAt(other.range, `${wanted} is a heading of level ${other.depth}, not ${selector.depth ?? 0}`)
      : missingSection(document, wanted),
  };
}

export function lacksColumns(table: Table, label: string, wanted: readonly string[]): string {
  const columns = columnsOf(table);
  const missing = wanted.filter((column) => !columns.includes(column));
  return missing.length > 0
    ? `${label} has no column ${listSome(missing, 8)}; it has ${listSome(columns, 8)}`
    : `${label} must have the columns ${wanted.join(', ')} in this order; it has ${columns.join(', ')}`;
}

function selectInTables(
  all: Table[],
  selector: Extract<Selector, { target: `table${string}` }>,
  under: string,
  at: Range | number,
): Selection {
  const label = `The table${under}`;
  const header = (selector.target === 'table' ? selector.header : selector.tableHeader) ?? [];
  const where =
    selector.target === 'table'
      ? undefined
      : selector.target === 'tableRow'
        ? selector.where
        : selector.rowWhere;
  const needed = [
    ...(selector.target === 'tableCell' ? [selector.column] : []),
    ...(where ? [where.column] : []),
  ];
  const tables = all.filter(
    (table) =>
      isSubsequence(header, columnsOf(table)) && needed.every((column) => columnsOf(table).includes(column)),
  );

  const [first] = tables;
  if (!first) {
    const [table] = all;
    const wanted = table && !isSubsequence(header, columnsOf(table)) ? header : needed;
    return {
      targets: [],
      empty: table
        ? emptyAt(table.header.range, lacksColumns(table, label, wanted))
        : emptyAt(at, `There is no table${under}`),
    };
  }
  const rowText = (row: Row): Target => joined(row.cells, '\t', row.range, `The row${under}`);
  const targets = tables.flatMap((table): Target[] => {
    const rows = table.rows.filter(
      (row) => !where || satisfies(cellOf(table, row, where.column)?.text, where),
    );
    if (selector.target === 'tableRow') return rows.map(rowText);
    if (selector.target === 'tableCell')
      return rows
        .flatMap((row) => cellOf(table, row, selector.column) ?? [])
        .map((cell) => whole(cell, `The ${selector.column} cell`));
    return [{ ...joined([table.header, ...rows].map(rowText), '\n', table.header.range, label), table }];
  });
  const condition = where
    ? ` whose ${where.column} ${where.equals === undefined ? `includes "${where.includes ?? ''}"` : `is "${where.equals}"`}`
    : '';
  return { targets, empty: emptyAt(first.header.range, `${label} has no row${condition}`) };
}

function satisfies(text: string | undefined, { equals, includes = '' }: Where): boolean {
  return text !== undefined && text === (equals ?? text) && text.includes(includes);
}

export function isSubsequence(wanted: readonly string[], found: readonly string[]): boolean {
  return found.reduce((matched, item) => matched + Number(item === wanted[matched]), 0) === wanted.length;
}
