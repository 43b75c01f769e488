import { defineRule, type Rule } from '../rule.js';
import { checkStale } from './problem.js';

const example = (inDoc: string, comment: string): Record<string, string> => ({
  'README.md': `Call \`${inDoc}()\` when the firing is over.\n`,
  'index.js': `${comment}export function coolDown() {}\nexport function anneal() {}\n`,
});
const mark = '/** @deprecated Use `anneal`. */\n';
const before = example('coolDown', '');

export const staleDeprecated: Rule = defineRule({
  id: 'stale/deprecated',
  description: 'A change does not deprecate what a doc still teaches without saying so.',
  rationale:
    'New users learn from the docs, and would start on what is about to go. A doc that says anywhere that the name is ' +
    'deprecated is left alone.',
  severity: 'warning',
  recommended: true,
  examples: {
    failing: { before, files: example('coolDown', mark) },
    passing: { before, files: example('anneal', mark) },
  },

  scope: 'change',
  check: checkStale('stale/deprecated'),
});
