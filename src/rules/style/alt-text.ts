import { defineRule, type Rule } from '../rule.js';

export const altText: Rule = defineRule({
  id: 'style/alt-text',
  description: 'Images have alternative text.',
  rationale: 'It is all that a screen reader, a search and a coding agent get of the image.',
  severity: 'warning',
  recommended: false,
  examples: {
    config: 'rules:\n  style/alt-text: warning\n',
    failing: { files: { 'spec.md': '![](https://example.com/flow.png)\n' } },
    passing: { files: { 'spec.md': '![The flow of a request](https://example.com/flow.png)\n' } },
  },

  scope: 'document',
  check: ({ path, links, references }) =>
    [...links.filter(({ html }) => !html), ...references]
      .filter(({ kind, text }) => kind === 'image' && text.trim() === '')
      .map(({ range }) => ({ file: path, at: range, message: 'The image has no alternative text' })),
});
