import { defineRule, type Rule } from '../rule.js';
import { checkStale } from './problem.js';

const example = (inDoc: string, inPackage: string): Record<string, string> => ({
  'CONTRIBUTING.md': `Run \`npm run ${inDoc}\` before you push.\n`,
  'package.json': `{ "scripts": { "${inPackage}": "eslint ." } }\n`,
});
const before = example('lint', 'lint');

export const staleScript: Rule = defineRule({
  id: 'stale/script',
  description:
    'A change does not remove a package script, a make or just target, or a tool that a doc says to run.',
  rationale:
    'It is the first thing that a new contributor or a coding agent types. A target that an include or a pattern ' +
    'rule may still provide is left alone, and so is a script that the doc has its readers add to their own project.',
  severity: 'warning',
  recommended: true,
  examples: {
    failing: { before, files: example('lint', 'lint:js') },
    passing: { before, files: example('lint:js', 'lint:js') },
  },

  scope: 'change',
  check: checkStale('stale/script'),
});
