import { defineRule, type Rule } from '../rule.js';

export const longParagraph: Rule = defineRule({
  id: 'style/long-paragraph',
  description: 'A paragraph has at most so many words.',
  rationale: 'Readers skip a wall of text.',
  severity: 'warning',
  recommended: false,
  options: ({ z }) => z.strictObject({ maxWords: z.int().min(1).default(150) }),
  examples: {
    config: 'rules:\n  style/long-paragraph: { maxWords: 3 }\n',
    failing: { files: { 'spec.md': 'One two three four.\n' } },
    passing: { files: { 'spec.md': 'One two three.\n' } },
  },

  scope: 'document',
  check: ({ path, blocks }, _, { maxWords }) =>
    blocks
      .map(({ type, text, range }) => ({ range, words: type === 'paragraph' ? text.split(/\s+/).length : 0 }))
      .filter(({ words }) => words > maxWords)
      .map(({ range, words }) => ({
        file: path,
        at: range.line,
        message: `The paragraph has ${words} words, over the limit of ${maxWords}`,
        subject: 'long',
      })),
});
