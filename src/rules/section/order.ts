import { groupBy } from '../../base/collections.js';
import { defineRule, type Rule } from '../rule.js';

export const sectionOrder: Rule = defineRule({
  id: 'section/order',
  description: 'Sections come in the given order.',
  rationale:
    'Those that are absent or not listed are left alone. With `level`, only headings of that level count, ' +
    'and each parent starts anew; `section` then picks one parent.',
  severity: 'error',
  recommended: false,
  options: ({ z, name, names }) =>
    z.strictObject({ order: names, level: z.int().min(1).max(6).optional(), section: name.optional() }),
  examples: {
    config: 'rules:\n  section/order: { order: [Summary, Details] }\n',
    failing: { files: { 'spec.md': '## Details\n\n## Summary\n' } },
    passing: { files: { 'spec.md': '## Summary\n\n## Details\n' } },
  },

  scope: 'document',
  *check({ path, sections }, _, { order, level, section }) {
    const candidates = sections.filter(
      ({ title, depth }) => order.includes(title) && depth === (level ?? depth),
    );
    for (const [parent, siblings] of groupBy(candidates, (child) =>
      level === undefined ? undefined : child.parent,
    )) {
      if (section !== undefined && level !== undefined && sections[parent ?? -1]?.title !== section) continue;
      let latest = '';
      for (const { title, range } of siblings) {
        if (order.indexOf(title) >= order.indexOf(latest)) latest = title;
        else yield { file: path, at: range, message: `${title} must come before ${latest}` };
      }
    }
  },
});
