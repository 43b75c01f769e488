import { suggest } from '../../base/nearest.js';
import { filledCells } from '../../markdown/tables.js';
import { defineRule, type Rule } from '../rule.js';

export const allowedValues: Rule = defineRule({
  id: 'table/allowed-values',
  description: 'A column holds only the values that are allowed.',
  rationale:
    'A status that is spelled in three ways cannot be counted or searched. Empty cells are left to ' +
    '`table/no-empty-cells`.',
  severity: 'error',
  recommended: false,
  options: ({ z, name, names }) => z.strictObject({ column: name, values: names }),
  examples: {
    config: 'rules:\n  table/allowed-values: { column: Status, values: [draft, stable] }\n',
    failing: { files: { 'spec.md': '| ID | Status |\n| - | - |\n| REQ-1 | stabel |\n' } },
    passing: { files: { 'spec.md': '| ID | Status |\n| - | - |\n| REQ-1 | stable |\n' } },
  },

  scope: 'document',
  check: (document, _, { column, values }) =>
    filledCells(document.tables, column)
      .filter(({ text }) => !values.includes(text))
      .map(({ text, range }) => ({
        file: document.path,
        at: range,
        message: `${column} cannot be "${text}"`,
        hint: suggest(text, values),
      })),
});
