import type { Document, Fragment } from '../../markdown/document.js';
import { sourceOf } from '../../markdown/query.js';
import { defineRule, type Rule } from '../rule.js';
import { missingSections, sectionsTitled } from './find.js';

const NAMES = ['component', 'runbook', 'adr'] as const;
const TYPES = {
  component: {
    path: /component/i,
    signs: ['Interface', 'Configuration'],
    needs: [['Interface', 'Configuration']],
  },
  runbook: {
    path: /runbook/i,
    signs: ['When to Use', 'Preconditions', 'Steps'],
    needs: ['When to Use', 'Steps', 'Rollback'],
  },
  adr: {
    path: /(?<![a-z])adrs?(?![a-z])|decision/i,
    signs: [],
    needs: ['Status', 'Context', 'Decision', 'Consequences'],
  },
};
const STATUS = /proposed|accepted|deprecated|superseded/i;

export const sectionsByType: Rule = defineRule({
  id: 'section/by-type',
  description: 'Runbooks, decisions and component docs have the sections of their type.',
  rationale:
    "The type is told from the doc's path, and else from its headings, as pave does. A runbook needs When " +
    'to Use, Steps and Rollback; an ADR Status, Context, Decision and Consequences; a component Interface ' +
    'or Configuration. Where the paths of a type are known, a profile is more exact.',
  severity: 'error',
  recommended: false,
  options: ({ z, choice }) => z.strictObject({ types: z.array(choice(NAMES)).default([...NAMES]) }),
  examples: {
    config: 'rules:\n  section/by-type: { types: [runbook] }\n',
    failing: { files: { 'runbooks/restart.md': '## Steps\n' } },
    passing: { files: { 'runbooks/restart.md': '## When to Use\n\n## Steps\n\n## Rollback\n' } },
  },

  scope: 'document',
  *check(document, _, { types }) {
    const type = typeOf(document);
    if (!type || !types.includes(type)) return;
    yield* missingSections(document, TYPES[type].needs, true);
    const status = type === 'adr' ? statusOf(document) : undefined;
    if (status && !STATUS.test(status.text))
      yield {
        file: document.path,
        at: status.range,
        message: 'The status is not proposed, accepted, deprecated or superseded',
      };
  },
});

function statusOf(document: Document): Fragment | undefined {
  const [section] = sectionsTitled(document, 'Status', true);
  return (
    section && { range: section.range, text: sourceOf(document, section.range.endLine + 1, section.endLine) }
  );
}

function typeOf(document: Document): (typeof NAMES)[number] | undefined {
  const has = (title: string): boolean => sectionsTitled(document, title, true).length > 0;
  return (
    NAMES.find((name) => TYPES[name].path.test(document.path)) ??
    (STATUS.test(statusOf(document)?.text ?? '')
      ? 'adr'
      : NAMES.findLast((name) => TYPES[name].signs.some(has)))
  );
}
