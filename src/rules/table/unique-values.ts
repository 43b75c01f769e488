import { groupBy } from '../../base/collections.js';
import { formatPlace } from '../../base/errors.js';
import { readDocuments } from '../../workspace/workspace.js';
import { idCells } from '../id/definitions.js';
import { defineRule, type Rule } from '../rule.js';

export const uniqueValues: Rule = defineRule({
  id: 'table/unique-values',
  description: 'No value of a column is there twice, in any of the files.',
  rationale:
    'Two rows with one ID make every reference to it ambiguous. With `idPattern`, values that do not ' +
    'match it are left alone.',
  severity: 'error',
  recommended: false,
  options: ({ z, name, regex }) => z.strictObject({ column: name, idPattern: regex.optional() }),
  examples: {
    config: 'rules:\n  table/unique-values: { column: ID }\n',
    failing: { files: { 'a.md': '| ID |\n| - |\n| REQ-1 |\n', 'b.md': '| ID |\n| - |\n| REQ-1 |\n' } },
    passing: { files: { 'a.md': '| ID |\n| - |\n| REQ-1 |\n', 'b.md': '| ID |\n| - |\n| REQ-2 |\n' } },
  },

  scope: 'repository',
  async *check({ workspace, documents }, { column, idPattern }) {
    const cells = idCells(await readDocuments(workspace, documents), column, idPattern);
    for (const [first, ...repeats] of groupBy(cells, ({ text }) => text).values()) {
      const cause = first && { file: first.file, line: first.range.line };
      for (const { file, range, text } of repeats)
        yield {
          file,
          at: range,
          message: `${column} ${text} is already taken`,
          hint: cause && `The first is at ${formatPlace(cause)}`,
          cause,
        };
    }
  },
});
