import { isInCode, linesOf } from '../../markdown/query.js';
import { defineRule, type Rule } from '../rule.js';

export const trailingSpace: Rule = defineRule({
  id: 'style/trailing-space',
  description: 'Lines do not end in white space.',
  rationale:
    'It cannot be seen, and it fills diffs. Code blocks, and the two spaces that break a line, are left ' +
    'alone.',
  severity: 'warning',
  recommended: false,
  examples: {
    config: 'rules:\n  style/trailing-space: warning\n',
    failing: { files: { 'spec.md': 'Text. \n' } },
    passing: { files: { 'spec.md': 'Text.\n' } },
  },

  scope: 'document',
  *check(document) {
    const { text, path } = document;
    for (const { 0: from, index } of text.matchAll(/(?<![ \t])[ \t]+$/gm)) {
      const range = linesOf(document).rangeAt(index, index + from.length);
      const breaksLine =
        /^ {2,}$/.test(from) &&
        range.column > 1 &&
        linesOf(document)
          .line(range.line + 1)
          .trim() !== '';
      if (!breaksLine && !isInCode(document, range))
        yield {
          file: path,
          at: range,
          message: 'The line ends in white space',
          fix: { range, from, to: '' },
        };
    }
  },
});
