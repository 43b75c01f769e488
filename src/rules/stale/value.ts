import { defineRule, type Rule } from '../rule.js';
import { checkStale } from './problem.js';

const example = (inDoc: number, inCode: number): Record<string, string> => ({
  'README.md': `## \`holdMinutes\`\n\nDefault: \`${inDoc}\`\n`,
  'index.js': `export function soak({ holdMinutes = ${inCode} }) {}\n`,
});
const before = example(10, 10);

export const staleValue: Rule = defineRule({
  id: 'stale/value',
  description:
    'A change does not alter a default that a doc states, or drop a value that a doc lists or uses.',
  rationale:
    'A wrong default misleads with no error to warn of it. Defaults are followed through constants and objects of ' +
    'defaults, and compared by value, so `30s` is `30 * time.Second`. An example that merely sets the old value is ' +
    'left alone, and so is a default that is computed.',
  severity: 'warning',
  recommended: true,
  examples: {
    failing: { before, files: example(10, 20) },
    passing: { before, files: example(20, 20) },
  },

  scope: 'change',
  check: checkStale('stale/value'),
});
