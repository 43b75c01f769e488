import { linesOf } from '../../markdown/query.js';
import { defineRule, type Rule } from '../rule.js';

export const maxLines: Rule = defineRule({
  id: 'file/max-lines',
  description: 'A document has at most so many lines.',
  rationale: 'A long doc is skimmed by people and fills the context of an agent.',
  severity: 'warning',
  recommended: false,
  options: ({ z }) => z.strictObject({ max: z.int().min(1).default(300) }),
  examples: {
    config: 'rules:\n  file/max-lines: { max: 2 }\n',
    failing: { files: { 'spec.md': 'One.\n\nTwo.\n' } },
    passing: { files: { 'spec.md': 'One.\n' } },
  },

  scope: 'document',
  *check(document, _, { max }) {
    const lines = linesOf(document).count - Number(document.text.endsWith('\n'));
    if (lines > max)
      yield {
        file: document.path,
        at: max + 1,
        message: `The document has ${lines} lines, over the limit of ${max}`,
        subject: 'long',
        hint: 'Split it',
      };
  },
});
