import { groupBy } from '../../base/collections.js';
import { defineRule, type Rule } from '../rule.js';
import { idOptions, readIds } from './definitions.js';

export const undefinedId: Rule = defineRule({
  id: 'id/undefined',
  description: 'Every ID that is used is defined.',
  rationale:
    'An ID is defined by a cell of `idColumn` in the `definitions`, and used by any word of the ' +
    '`references` that matches `idPattern`. In a change the rule sees the whole repository, so a deleted ' +
    'ID is reported where it is still used.',
  severity: 'error',
  recommended: false,
  options: idOptions,
  examples: {
    config:
      "rules:\n  id/undefined: { definitions: spec.md, references: design.md, idPattern: '^REQ-\\d+$' }\n",
    failing: { files: { 'spec.md': '| ID |\n| - |\n| REQ-1 |\n', 'design.md': 'The cache meets REQ-12.\n' } },
    passing: {
      files: { 'spec.md': '| ID |\n| - |\n| REQ-12 |\n', 'design.md': 'The cache meets REQ-12.\n' },
    },
  },

  scope: 'repository',
  async *check({ workspace, comparison }, options) {
    const { defined, used } = await readIds(workspace, options);
    const known = new Set(defined.map(({ text }) => text));
    const missing = groupBy(
      used.filter(({ text }) => !known.has(text)),
      ({ file, range, text }) => `${file} ${range.line} ${text}`,
    );
    const before = comparison && missing.size > 0 ? (await readIds(comparison.base, options)).defined : [];
    const deleted = new Map(before.map(({ text, file, range }) => [text, { file, line: range.line }]));
    for (const { file, range, text } of [...missing.values()].flatMap((uses) => uses.slice(0, 1))) {
      const cause = deleted.get(text);
      const hint = cause
        ? `This change removed it from ${cause.file}`
        : `Define it in the ${options.idColumn} column of ${options.definitions.join(', ')}`;
      yield { file, at: range, message: `${text} is not defined`, hint, cause };
    }
  },
});
