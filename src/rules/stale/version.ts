import { defineRule, type Rule } from '../rule.js';
import { checkStale } from './problem.js';

const example = (inDoc: number, inPackage: number): Record<string, string> => ({
  'README.md': `Requires Node.js ${inDoc} or later.\n`,
  'package.json': `{ "engines": { "node": ">=${inPackage}" } }\n`,
});
const before = example(18, 18);

export const staleVersion: Rule = defineRule({
  id: 'stale/version',
  description: 'A change does not raise a requirement past the version that a doc says is enough.',
  rationale:
    'A reader with the version that the doc names cannot install the project. Badges and translations count. A doc ' +
    "that pins the project's own previous release still works, so that is a notice.",
  severity: 'warning',
  recommended: true,
  examples: {
    failing: { before, files: example(18, 20) },
    passing: { before, files: example(20, 20) },
  },

  scope: 'change',
  check: checkStale('stale/version'),
});
