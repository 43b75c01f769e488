import { listSome } from '../../base/wording.js';
import { hitsOf } from '../../impact/impact.js';
import { waiverFor } from '../../impact/waivers.js';
import { defineRule, type Rule } from '../rule.js';

const doc = (limit: number): string =>
  `# API\n\nA page holds ${limit} items.\n\n## Paths\n\n- \`src/api.ts\`\n`;
const code = (limit: number): string => `export const pageSize = ${limit};\n`;
const before = { 'docs/api.md': doc(20), 'src/api.ts': code(20) };

export const docNotUpdated: Rule = defineRule({
  id: 'impact/doc-not-updated',
  description: 'A doc changes along with the code that it claims.',
  rationale:
    'The author of a change is the one who can tell whether its docs still hold. If they do, say so with ' +
    '`Docs-Reviewed: <doc> <reason>` in a commit message or the pull request, or with the `docs-reviewed` label.',
  severity: 'warning',
  recommended: true,
  examples: {
    failing: { before, files: { 'docs/api.md': doc(20), 'src/api.ts': code(50) } },
    passing: { before, files: { 'docs/api.md': doc(50), 'src/api.ts': code(50) } },
  },

  scope: 'change',
  async *check({ comparison, waivers }) {
    const reported = new Set<string>();
    for (const { claim, touches, updated } of await hitsOf(comparison)) {
      const subject = claim.section ? `the section "${claim.section.title}" of ${claim.doc}` : claim.doc;
      if (updated || waiverFor(waivers, claim.doc) || reported.has(subject)) continue;
      reported.add(subject);

      const changed = touches.flatMap(({ names: [name = ''], symbols }) =>
        symbols.length > 0 ? symbols.map((symbol) => `${name}#${symbol}`) : name,
      );
      const shown = touches.find(({ file }) => file.status !== 'deleted') ?? touches[0];
      yield {
        file: claim.doc,
        at: claim.at,
        message: `${listSome(changed)} changed, but ${subject} did not`,
        hint: `Update it, or if it is still right, add "Docs-Reviewed: ${claim.doc} <reason>" to a commit message or the pull request`,
        cause: shown && { file: shown.file.path, line: shown.line },
      };
    }
  },
});
