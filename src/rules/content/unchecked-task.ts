import { linesOf, sectionsAt } from '../../markdown/query.js';
import { defineRule, type Rule } from '../rule.js';

export const uncheckedTask: Rule = defineRule({
  id: 'content/unchecked-task',
  description: 'Every task of a checklist is checked.',
  rationale:
    'A review or a release is not done while a box is open. `section` limits the rule to tasks under that ' +
    'heading.',
  severity: 'warning',
  recommended: false,
  options: ({ z, name }) => z.strictObject({ section: name.optional() }),
  examples: {
    config: 'rules:\n  content/unchecked-task: warning\n',
    failing: { files: { 'spec.md': '- [ ] Tag the release\n' } },
    passing: { files: { 'spec.md': '- [x] Tag the release\n' } },
  },

  scope: 'document',
  check: (document, _, { section }) =>
    document.lists
      .flatMap(({ items }) => items)
      .filter(
        ({ checked, range }) =>
          checked === false &&
          (section === undefined || sectionsAt(document, range.line)[0]?.title === section),
      )
      .map(({ range: { line } }) => ({
        file: document.path,
        at: line,
        message: `This task is not checked: ${linesOf(document)
          .line(line)
          .replace(/^.*?\[\s\]\s*/, '')
          .slice(0, 80)}`,
      })),
});
