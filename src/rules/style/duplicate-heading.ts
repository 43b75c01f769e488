import { groupBy } from '../../base/collections.js';
import { defineRule, type Rule } from '../rule.js';

export const duplicateHeading: Rule = defineRule({
  id: 'style/duplicate-heading',
  description: 'No two headings of one level read the same.',
  rationale: 'The anchor of the second is numbered, so it changes whenever one is added above it.',
  severity: 'warning',
  recommended: false,
  examples: {
    config: 'rules:\n  style/duplicate-heading: warning\n',
    failing: { files: { 'spec.md': '## Setup\n\n## setup\n' } },
    passing: { files: { 'spec.md': '## Setup\n\n## Usage\n' } },
  },

  scope: 'document',
  check: ({ path, sections }) =>
    [...groupBy(sections, ({ depth, title }) => `${depth} ${title.toLowerCase()}`).values()].flatMap(
      ([first, ...repeats]) =>
        repeats.map(({ title, range }) => ({
          file: path,
          at: range,
          message: `The heading ${title} is there twice`,
          hint: `The first is on line ${first?.range.line ?? 0}`,
        })),
    ),
});
