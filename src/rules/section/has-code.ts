import { between } from '../../markdown/query.js';
import { defineRule, type Rule } from '../rule.js';
import { sectionsTitled } from './find.js';

export const hasCode: Rule = defineRule({
  id: 'section/has-code',
  description: 'A section holds a code block.',
  rationale:
    'Examples without code, and verification without commands, only look complete. A doc without the ' +
    'section is left to `section/required`.',
  severity: 'error',
  recommended: false,
  options: ({ z, names }) => z.strictObject({ sections: names }),
  examples: {
    config: 'rules:\n  section/has-code: { sections: [Examples] }\n',
    failing: { files: { 'spec.md': '## Examples\n\nTo come.\n' } },
    passing: { files: { 'spec.md': '## Examples\n\n```sh\nmake\n```\n' } },
  },

  scope: 'document',
  check: (document, _, { sections }) =>
    sections
      .flatMap((title) => sectionsTitled(document, title, true).slice(0, 1))
      .filter(
        ({ range, endLine }) =>
          !between(document.codeBlocks, range.line, endLine).some(({ text }) => text.trim()),
      )
      .map(({ title, range }) => ({
        file: document.path,
        at: range,
        message: `There is no code block under ${title}`,
      })),
});
