import type { Section } from '../../markdown/document.js';
import { linesOf } from '../../markdown/query.js';
import { defineRule, type Rule } from '../rule.js';

export const headingSyntax: Rule = defineRule({
  id: 'style/heading-syntax',
  description: 'Headings are written in one way, with a space after the hashes.',
  rationale:
    '`#Title` is no heading at all, and a mix of hashes and underlines makes the outline hard to see in ' +
    'the source.',
  severity: 'warning',
  recommended: false,
  examples: {
    config: 'rules:\n  style/heading-syntax: warning\n',
    failing: { files: { 'spec.md': '# Title\n\nPart\n----\n' } },
    passing: { files: { 'spec.md': '# Title\n\n## Part\n' } },
  },

  scope: 'document',
  *check(document) {
    const isUnderlined = ({ range }: Section): boolean => range.endLine > range.line;
    const [first] = document.sections;
    for (const section of document.sections) {
      if (first && section.depth <= 2 && isUnderlined(section) !== isUnderlined(first))
        yield {
          file: document.path,
          at: section.range,
          message: `${section.title} is not written like the first heading`,
        };
    }
    for (const { type, text, range } of document.blocks) {
      if (type === 'paragraph' && /^#{1,6}\p{L}/u.test(linesOf(document).line(range.line)))
        yield {
          file: document.path,
          at: range.line,
          message: `"${text.split('\n', 1).join('')}" needs a space after the hashes to be a heading`,
        };
    }
  },
});
