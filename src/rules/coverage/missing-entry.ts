import { defineRule, type Rule } from '../rule.js';
import { checkStale, toProblem } from '../stale/problem.js';

const example = (listed: string[], declared: string[]): Record<string, string> => ({
  'README.md': listed.map((flag) => `- \`${flag}\`\n`).join(''),
  'cli.js': `program${declared.map((flag) => `.option('${flag}')`).join('')};\n`,
});
const three = ['--cone', '--hold', '--vent'];
const four = [...three, '--ramp'];
const before = example(three, three);

export const missingEntry: Rule = defineRule({
  id: 'coverage/missing-entry',
  description:
    'A list that had all the flags, options, inputs, variables, commands, values or headings gets each new one.',
  rationale:
    'Readers take a whole list at its word, and never find what it leaves out. Only a list that had all the siblings ' +
    'of the new item, or of five or more nearly all, is held to that. Hidden and internal items do not count.',
  severity: 'warning',
  recommended: true,
  examples: {
    failing: { before, files: example(three, four) },
    passing: { before, files: example(four, four) },
  },

  scope: 'change',
  async check(context) {
    const { missingFromChangedContents } = await import('../../drift/contents.js');
    const headings = await missingFromChangedContents(context.comparison);
    return [...(await checkStale('coverage/missing-entry')(context)), ...headings.map(toProblem)];
  },
});
