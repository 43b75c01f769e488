import { memoize } from '../base/collections.js';
import type { Document, Fragment, Row, Table } from './document.js';
import { sectionsAt } from './query.js';

export const columnsOf: (table: Table) => string[] = memoize((table: Table) =>
  table.header.cells.map(({ text }) => text.replaceAll('\u00a0', ' ')),
);

/** Undefined when the table has no such column. A row that stops short has an empty cell there. */
export function cellOf(table: Table, row: Row, column: string): Fragment | undefined {
  const index = columnsOf(table).indexOf(column);
  return index === -1 ? undefined : (row.cells[index] ?? { text: '', range: row.range });
}

export interface Cell extends Fragment {
  table: Table;
  row: Row;
}

/** The cells of one column that hold something, in every table that has it. */
export function filledCells(tables: readonly Table[], column: string): Cell[] {
  return tables.flatMap((table) =>
    table.rows.flatMap((row) => {
      const cell = cellOf(table, row, column);
      return cell?.text ? { ...cell, table, row } : [];
    }),
  );
}

/** The tables whose nearest heading holds `title`; with none, all. */
export function tablesUnder(document: Document, title: string | undefined): Table[] {
  return document.tables.filter(
    ({ range }) => title === undefined || sectionsAt(document, range.line)[0]?.title.includes(title),
  );
}
