import { mapAsync } from '../../base/collections.js';
import { compileUserRegex } from '../../base/regex.js';
import { defineRule, type Rule } from '../rule.js';
import { documentsIn, idCells } from './definitions.js';

export const traceability: Rule = defineRule({
  id: 'id/traceability',
  description: 'Each ID of one stage is taken up by the next.',
  rationale:
    'A chain runs from requirements through design to tests. The first stage gives its `idColumn` and ' +
    'each later one its `refColumn`, whose cells may list several IDs.',
  severity: 'warning',
  recommended: false,
  options: ({ z, globs, name, regex }) =>
    z.strictObject({
      chain: z
        .array(
          z.strictObject({
            stage: name,
            files: globs,
            idColumn: name.optional(),
            refColumn: name.optional(),
          }),
        )
        .min(2),
      idPattern: regex.optional(),
    }),
  examples: {
    config:
      'rules:\n  id/traceability:\n    chain:\n      - { stage: requirements, files: spec.md, idColumn: ID }\n      - { stage: tests, files: tests.md, refColumn: Covers }\n',
    failing: {
      files: {
        'spec.md': '| ID |\n| - |\n| REQ-1 |\n| REQ-2 |\n',
        'tests.md': '| Covers |\n| - |\n| REQ-1 |\n',
      },
    },
    passing: {
      files: {
        'spec.md': '| ID |\n| - |\n| REQ-1 |\n| REQ-2 |\n',
        'tests.md': '| Covers |\n| - |\n| REQ-1, REQ-2 |\n',
      },
    },
  },

  scope: 'repository',
  async *check({ workspace }, { chain, idPattern }) {
    const pattern = idPattern === undefined ? undefined : compileUserRegex(idPattern);
    const stages = await mapAsync(chain, async ({ stage, files, idColumn, refColumn }) => {
      const column = stage === chain[0]?.stage ? idColumn : refColumn;
      const cells =
        column === undefined ? undefined : idCells(await documentsIn(workspace, files), column, undefined);
      const ids = cells?.flatMap((cell) => cell.text.split(/\s*[,;]\s*/).map((text) => ({ ...cell, text })));
      return { stage, ids: ids?.filter(({ text }) => text !== '' && pattern?.test(text) !== false) };
    });
    for (const [index, { stage, ids = [] }] of stages.entries()) {
      const next = stages[index + 1];
      const taken = next?.ids && new Set(next.ids.map(({ text }) => text));
      for (const { file, range, text } of ids)
        if (next && taken?.has(text) === false)
          yield { file, at: range, message: `${text} of ${stage} is not traced to ${next.stage}` };
    }
  },
});
