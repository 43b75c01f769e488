import { defineRule, type Rule } from '../rule.js';
import { checkStale } from './problem.js';

const example = (inDoc: string, inCode: string): Record<string, string> => ({
  'README.md': `Pass \`${inDoc}\` to size the pool.\n`,
  'pool.py': `def connect(url, ${inCode}=10):\n    pass\n`,
});
const before = example('max_keepalive', 'max_keepalive');

export const staleName: Rule = defineRule({
  id: 'stale/name',
  description: 'A change does not remove something that a doc names.',
  rationale:
    'A reader who copies a function, member, option, flag, command, input, route or environment variable that is ' +
    'gone gets an error, or worse, silence. A name counts only if the project offered it. One with no owner is left ' +
    'alone while the code has any trace of it, and so is a sentence about the past, or one that the change wrote.',
  severity: 'warning',
  recommended: true,
  examples: {
    failing: { before, files: example('max_keepalive', 'max_idle') },
    passing: { before, files: example('max_idle', 'max_idle') },
  },

  scope: 'change',
  check: checkStale('stale/name'),
});
