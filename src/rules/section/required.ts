import { defineRule, type Rule } from '../rule.js';
import { missingSections } from './find.js';

export const requiredSections: Rule = defineRule({
  id: 'section/required',
  description: 'Documents have the sections that they must.',
  rationale:
    'Readers learn where to look when every doc of a kind has the same parts. A heading of any level ' +
    'counts. An entry that is itself a list is met by any one of its titles.',
  severity: 'error',
  recommended: false,
  options: ({ z, name, names }) =>
    z.strictObject({
      sections: z.array(z.union([name, names])).min(1),
      ignoreCase: z.boolean().default(false),
    }),
  examples: {
    config: 'rules:\n  section/required: { sections: [Purpose, [Usage, Examples]] }\n',
    failing: { files: { 'spec.md': '## Purpose\n' } },
    passing: { files: { 'spec.md': '## Purpose\n\n## Usage\n' } },
  },

  scope: 'document',
  check: (document, _, { sections, ignoreCase }) => missingSections(document, sections, ignoreCase),
});
