import { defineRule, type Rule } from '../rule.js';
import { checkStale } from './problem.js';

const doc = (path: string): string => `Add the route to \`${path}\`.\n`;
const code = 'export const routes = [];\n';
const before = { 'CONTRIBUTING.md': doc('src/routes.ts'), 'src/routes.ts': code, 'src/http/routes.ts': null };

export const stalePath: Rule = defineRule({
  id: 'stale/path',
  description: 'A change does not delete or move a file or folder that a doc names in code.',
  rationale:
    'A path in backticks is as much a reference as a link, and nothing else checks it. Paths are read from the ' +
    "root, the doc's folder and its package, and out of drawings of a tree. A name that any project has, such as " +
    "`setup.cfg` or `src/index.js`, is taken for the reader's own file. The badge of a CI service counts as a " +
    'reference to its config.',
  severity: 'warning',
  recommended: true,
  examples: {
    failing: { before, files: { 'CONTRIBUTING.md': doc('src/routes.ts'), 'src/http/routes.ts': code } },
    passing: { before, files: { 'CONTRIBUTING.md': doc('src/http/routes.ts'), 'src/http/routes.ts': code } },
  },

  scope: 'change',
  check: checkStale('stale/path'),
});
