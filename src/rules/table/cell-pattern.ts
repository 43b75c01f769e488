import { compileUserRegex } from '../../base/regex.js';
import { filledCells } from '../../markdown/tables.js';
import { defineRule, type Rule } from '../rule.js';

export const cellPattern: Rule = defineRule({
  id: 'table/cell-pattern',
  description: 'The cells of a column match a pattern.',
  rationale:
    'IDs and dates are only useful while they keep their form. The pattern is a JavaScript regular ' +
    'expression, and is not anchored. Empty cells pass.',
  severity: 'error',
  recommended: false,
  options: ({ z, name, regex }) => z.strictObject({ column: name, pattern: regex }),
  examples: {
    config: "rules:\n  table/cell-pattern: { column: ID, pattern: '^REQ-\\d+$' }\n",
    failing: { files: { 'spec.md': '| ID |\n| - |\n| REQ1 |\n' } },
    passing: { files: { 'spec.md': '| ID |\n| - |\n| REQ-1 |\n' } },
  },

  scope: 'document',
  check(document, _, { column, pattern }) {
    const wanted = compileUserRegex(pattern);
    return filledCells(document.tables, column)
      .filter(({ text }) => !wanted.test(text))
      .map(({ text, range }) => ({
        file: document.path,
        at: range,
        message: `${column} "${text}" does not match /${pattern}/`,
      }));
  },
});
