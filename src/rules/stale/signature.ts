import { defineRule, type Rule } from '../rule.js';
import { checkStale } from './problem.js';

const example = (args: string, parameters: string): Record<string, string> => ({
  'README.md': `\`\`\`python\nfrom kiln import fire\nfire(${args})\n\`\`\`\n`,
  'kiln.py': `def fire(${parameters}):\n    pass\n`,
});
const before = example('6', 'cone');

export const staleSignature: Rule = defineRule({
  id: 'stale/signature',
  description: 'A change does not alter parameters so that a signature or a call in a doc no longer fits.',
  rationale:
    'An example with too few or too many arguments does not run. Optional, keyword, variadic and overloaded ' +
    'parameters are allowed for. A positional parameter that is only renamed breaks nobody, and is left alone.',
  severity: 'warning',
  recommended: true,
  examples: {
    failing: { before, files: example('6', 'cone, hold') },
    passing: { before, files: example('6', 'cone, hold=0') },
  },

  scope: 'change',
  check: checkStale('stale/signature'),
});
