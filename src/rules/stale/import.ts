import { defineRule, type Rule } from '../rule.js';
import { checkStale } from './problem.js';

const example = (imported: string, exported: string): Record<string, string> => ({
  'README.md': `\`\`\`js\nimport { ${imported} } from 'kiln';\n\`\`\`\n`,
  'package.json': '{ "name": "kiln", "exports": "./index.js" }\n',
  'index.js': `export { ${exported} } from './kiln.js';\n`,
  'kiln.js': 'export function fire() {}\nexport function coolDown() {}\n',
});
const before = example('fire, coolDown', 'fire, coolDown');

export const staleImport: Rule = defineRule({
  id: 'stale/import',
  description: 'A change does not take away a module path or a named export that an example imports.',
  rationale:
    'The import is the first line that a reader copies, and it fails even if the definition lives on elsewhere. ' +
    "Entry points and re-exports are followed as the language's own tools would. A module that computes its " +
    'exports, or that a build makes, is left alone.',
  severity: 'warning',
  recommended: true,
  examples: {
    failing: { before, files: example('fire, coolDown', 'fire') },
    passing: { before, files: example('fire', 'fire') },
  },

  scope: 'change',
  check: checkStale('stale/import'),
});
