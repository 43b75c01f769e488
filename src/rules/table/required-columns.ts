import { listSome } from '../../base/wording.js';
import { columnsOf, tablesUnder } from '../../markdown/tables.js';
import { defineRule, type Rule } from '../rule.js';

export const requiredColumns: Rule = defineRule({
  id: 'table/required-columns',
  description: 'Tables have the columns that they must.',
  rationale:
    'Tools and readers that look a column up by its name find nothing when it is renamed. `section` ' +
    'limits the rule to tables whose nearest heading holds that text.',
  severity: 'error',
  recommended: false,
  options: ({ z, names }) => z.strictObject({ columns: names, section: z.string().optional() }),
  examples: {
    config: 'rules:\n  table/required-columns: { columns: [ID, Status] }\n',
    failing: { files: { 'spec.md': '| Key | Status |\n| - | - |\n' } },
    passing: { files: { 'spec.md': '| ID | Status |\n| - | - |\n' } },
  },

  scope: 'document',
  *check(document, _, { columns, section }) {
    for (const table of tablesUnder(document, section)) {
      for (const column of columns.filter((name) => !columnsOf(table).includes(name))) {
        yield {
          file: document.path,
          at: table.header.range,
          message: `The table has no column ${column}`,
          hint: `It has ${listSome(columnsOf(table), 8)}`,
        };
      }
    }
  },
});
