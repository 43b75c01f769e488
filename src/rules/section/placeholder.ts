import { sourceOf } from '../../markdown/query.js';
import { defineRule, type Rule } from '../rule.js';
import { sectionsTitled } from './find.js';

export const placeholder: Rule = defineRule({
  id: 'section/placeholder',
  description: 'No section is empty or only a placeholder.',
  rationale:
    'A heading with TBD under it promises what the doc does not have. `placeholders` replaces the default ' +
    'list.',
  severity: 'warning',
  recommended: false,
  options: ({ z, name }) =>
    z.strictObject({
      section: name.optional(),
      placeholders: z.array(name).default(['TBD', 'TODO', 'WIP', 'FIXME', 'N/A']),
    }),
  examples: {
    config: 'rules:\n  section/placeholder: warning\n',
    failing: { files: { 'spec.md': '## Risks\n\nTBD\n' } },
    passing: { files: { 'spec.md': '## Risks\n\nThe cache may go cold.\n' } },
  },

  scope: 'document',
  *check(document, _, { section, placeholders }) {
    for (const { title, range, endLine } of section === undefined
      ? document.sections
      : sectionsTitled(document, section)) {
      const body = sourceOf(document, range.endLine + 1, endLine).trim();
      if (!['', '-', '–', '—', ...placeholders].some((word) => word.toLowerCase() === body.toLowerCase()))
        continue;
      yield {
        file: document.path,
        at: range,
        message: `The section ${title} ${body === '' ? 'is empty' : `holds only "${body}"`}`,
      };
    }
  },
});
