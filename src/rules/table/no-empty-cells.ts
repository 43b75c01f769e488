import { linesOf } from '../../markdown/query.js';
import { cellOf, columnsOf } from '../../markdown/tables.js';
import { defineRule, type Rule } from '../rule.js';

export const noEmptyCells: Rule = defineRule({
  id: 'table/no-empty-cells',
  description: 'Table cells hold something.',
  rationale:
    'An empty cell is usually a question that nobody answered. `columns` limits the rule to some. A cell ' +
    'with only code or an image in it is not empty.',
  severity: 'warning',
  recommended: false,
  options: ({ z, names }) => z.strictObject({ columns: names.optional() }),
  examples: {
    config: 'rules:\n  table/no-empty-cells: { columns: [Owner] }\n',
    failing: { files: { 'spec.md': '| ID | Owner |\n| - | - |\n| REQ-1 |  |\n' } },
    passing: { files: { 'spec.md': '| ID | Owner |\n| - | - |\n| REQ-1 | `@docs` |\n' } },
  },

  scope: 'document',
  *check(document, _, { columns }) {
    for (const table of document.tables) {
      for (const row of table.rows) {
        for (const column of columns ?? columnsOf(table).filter(Boolean)) {
          const cell = cellOf(table, row, column);
          if (
            !cell ||
            cell.text !== '' ||
            (cell.range !== row.range && linesOf(document).slice(cell.range).includes('!['))
          )
            continue;
          yield {
            file: document.path,
            at: row.range,
            message: `The ${column} cell is empty`,
            subject: `${column} ${row.cells[0]?.text ?? ''}`,
          };
        }
      }
    }
  },
});
