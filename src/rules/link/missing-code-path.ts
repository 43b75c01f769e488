import { filterAsync } from '../../base/collections.js';
import { pathMentions } from '../../statements/paths.js';
import { isIgnored, locate } from '../../repo/lookup.js';
import { defineRule, type Rule } from '../rule.js';

export const missingCodePath: Rule = defineRule({
  id: 'link/missing-code-path',
  description: 'A source file that a code span names exists.',
  rationale:
    '`stale/path` reports only what a change removed, and so needs no config. This rule reports every ' +
    'path to source code that is not there, which suits docs that name no files but their own.',
  severity: 'warning',
  recommended: false,
  examples: {
    config: 'rules:\n  link/missing-code-path: warning\n',
    failing: { files: { 'spec.md': 'See `src/auth.rs`.\n' } },
    passing: { files: { 'spec.md': 'See `src/auth.rs`.\n', 'src/auth.rs': '\n' } },
  },

  scope: 'document',
  reaches: ({ head, change }) =>
    change.files.some(({ status }) => status === 'deleted' || status === 'renamed') ? head.documents : [],
  async *check(document, { workspace: { snapshot } }) {
    for (const { written, readings, block, range } of pathMentions(document, snapshot)) {
      if (block || !/\/.*\.(?:rs|py|[jt]sx?|go|java|rb|[ch](?:pp)?)$/.test(written)) continue;
      const found = await filterAsync(
        readings,
        async ({ path }) => (await locate(snapshot, path)) !== undefined || isIgnored(snapshot, path),
      );
      if (found.length === 0)
        yield { file: document.path, at: range, message: `\`${written}\` does not exist` };
    }
  },
});
