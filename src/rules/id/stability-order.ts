import { cellOf } from '../../markdown/tables.js';
import { defineRule, type Rule } from '../rule.js';
import { documentsIn, idCells } from './definitions.js';

export const stabilityOrder: Rule = defineRule({
  id: 'id/stability-order',
  description: 'No row is more stable than an ID that it depends on.',
  rationale:
    'What is called stable cannot rest on a draft. `order` goes from the least stable to the most, and ' +
    'other values are left alone.',
  severity: 'warning',
  recommended: false,
  options: ({ z, globs, name, names, regex }) =>
    z.strictObject({
      definitions: globs,
      references: globs,
      column: name,
      order: names,
      idColumn: name.default('ID'),
      idPattern: regex.optional(),
    }),
  examples: {
    config:
      'rules:\n  id/stability-order:\n    { definitions: spec.md, references: design.md, column: Stability, order: [draft, stable] }\n',
    failing: {
      files: {
        'spec.md': '| ID | Stability |\n| - | - |\n| REQ-1 | draft |\n',
        'design.md': '| Needs | Stability |\n| - | - |\n| REQ-1 | stable |\n',
      },
    },
    passing: {
      files: {
        'spec.md': '| ID | Stability |\n| - | - |\n| REQ-1 | stable |\n',
        'design.md': '| Needs | Stability |\n| - | - |\n| REQ-1 | stable |\n',
      },
    },
  },

  scope: 'repository',
  async *check({ workspace }, { definitions, references, column, order, idColumn, idPattern }) {
    const defined = idCells(await documentsIn(workspace, definitions), idColumn, idPattern);
    const byId = new Map(defined.map((cell) => [cell.text, cell]));
    for (const { file, row, text: own } of idCells(
      await documentsIn(workspace, references),
      column,
      undefined,
    )) {
      for (const { text: id, range } of row.cells) {
        const needed = byId.get(id);
        const theirs = (needed && cellOf(needed.table, needed.row, column)?.text) ?? '';
        if (!needed || !order.includes(theirs) || order.indexOf(own) <= order.indexOf(theirs)) continue;
        yield {
          file,
          at: range,
          message: `This row is ${own}, but depends on ${id}, which is ${theirs}`,
          cause: { file: needed.file, line: needed.range.line },
        };
      }
    }
  },
});
