import { defineRule, type Rule } from '../rule.js';
import { checkStale } from './problem.js';

const example = (inDoc: string, inCode: string): Record<string, string> => ({
  'README.md': `Pass \`${inDoc}\` to size the pool.\n`,
  'pool.py': `def connect(url, ${inCode}=10):\n    pass\n`,
});
const before = example('max_keepalive', 'max_keepalive');

export const staleName: Rule = defineRule({
  id: 'stale/name',
  description: 'A change does not remove the last definition of a name that a doc shows.',
  rationale:
    'A reader who copies a function, class, option, parameter, flag or environment variable that is gone gets an ' +
    'error, or worse, silence. A name that went only from tests, examples or comments is left alone, and so is ' +
    'one that lives on in another spelling, a sentence about the past, and a line that the change itself wrote.',
  severity: 'warning',
  recommended: true,
  examples: {
    failing: { before, files: example('max_keepalive', 'max_idle') },
    passing: { before, files: example('max_idle', 'max_idle') },
  },

  scope: 'change',
  check: checkStale('stale/name'),
});
