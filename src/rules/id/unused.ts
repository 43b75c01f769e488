import { defineRule, type Rule } from '../rule.js';
import { idOptions, readIds } from './definitions.js';

export const unusedId: Rule = defineRule({
  id: 'id/unused',
  description: 'Every ID that is defined is used.',
  rationale:
    'A requirement that no design or test refers to was forgotten, or is no longer needed. The options ' +
    'are those of `id/undefined`.',
  severity: 'warning',
  recommended: false,
  options: idOptions,
  examples: {
    config: "rules:\n  id/unused: { definitions: spec.md, references: design.md, idPattern: '^REQ-\\d+$' }\n",
    failing: { files: { 'spec.md': '| ID |\n| - |\n| REQ-1 |\n', 'design.md': '# Design\n' } },
    passing: { files: { 'spec.md': '| ID |\n| - |\n| REQ-1 |\n', 'design.md': 'The cache meets REQ-1.\n' } },
  },

  scope: 'repository',
  async check({ workspace }, options) {
    const { defined, used } = await readIds(workspace, options);
    const wanted = new Set(used.map(({ text }) => text));
    return defined
      .filter(({ text }) => !wanted.has(text))
      .map(({ file, range, text }) => ({
        file,
        at: range,
        message: `${text} is not used in ${options.references.join(', ')}`,
      }));
  },
});
