import { defineRule, type Rule } from '../rule.js';
import { checkStale } from './problem.js';

const example = (inDoc: string, inCode: string): Record<string, string> => ({
  'README.md': `\`\`\`text\n--vent  ${inDoc}\n\`\`\`\n`,
  'cli.js': `program.option('--vent', '${inCode}');\n`,
});
const [old, reworded] = ['Open the vent for the first hour', 'Keep the vent open until 300 degrees'];
const before = example(old, old);

export const staleText: Rule = defineRule({
  id: 'stale/text',
  description: 'A change does not reword a text that a doc repeats.',
  rationale:
    'Help texts, descriptions of inputs, error messages, commands and pieces of code get pasted into docs, and nothing ' +
    'ties them to their original. Wrapping, indentation and punctuation do not count. A text that still stands ' +
    'elsewhere in the code is left alone.',
  severity: 'warning',
  recommended: true,
  examples: {
    failing: { before, files: example(old, reworded) },
    passing: { before, files: example(reworded, reworded) },
  },

  scope: 'change',
  check: checkStale('stale/text'),
});
