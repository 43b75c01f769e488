import { listSome } from '../../base/wording.js';
import { codeFilter, isCoverageConfigured } from '../../impact/coverage.js';
import { sortedPaths } from '../../repo/lookup.js';
import { documentFilter } from '../../workspace/documents.js';
import { defineRule, type Rule } from '../rule.js';
import { APPROVAL, loosening } from './loosening.js';

export const narrowedScope: Rule = defineRule({
  id: 'policy/narrowed-scope',
  description: 'A change does not take files out of the check unseen.',
  rationale: `A wider \`exclude\`, a narrower \`include\` or less code to cover hides findings without fixing any. ${APPROVAL}`,
  severity: 'warning',
  recommended: true,
  examples: {
    failing: {
      before: { '.docgate.yml': 'exclude: []\n' },
      files: { '.docgate.yml': 'exclude: [docs/]\n', 'docs/api.md': '# API\n' },
    },
    passing: {
      before: { '.docgate.yml': 'exclude: [docs/]\n' },
      files: { '.docgate.yml': 'exclude: []\n', 'docs/api.md': '# API\n' },
    },
  },

  scope: 'change',
  async *check(context) {
    if (!context.policy) return;
    const [before, after] = [context.policy.before.workspace, context.policy.after.workspace];
    const paths = sortedPaths(after.snapshot);
    const [wasDocument, isDocument] = [documentFilter(before.config), documentFilter(after.config)];
    const dropped = paths.filter((path) => wasDocument(path) && !isDocument(path));
    const { exclude } = after.config;
    const added = exclude.filter(
      (pattern) => !pattern.startsWith('!') && !before.config.exclude.includes(pattern),
    );
    const key = added[0] === undefined ? ['include'] : ['exclude', exclude.indexOf(added[0])];

    const cause = added.length > 0 ? `exclude gains ${listSome(added)}` : 'The set of documents is narrower';
    if (dropped.length > 0)
      yield loosening(context, key, `${cause}, so ${listSome(dropped)} will not be checked`);
    else if (added.length > 0) yield loosening(context, key, cause);

    if (!isCoverageConfigured(before)) return;
    const [wasCode, isCode] = [await codeFilter(before), await codeFilter(after)];
    const uncounted = paths.filter((path) => wasCode(path) && !isCode(path));
    if (uncounted.length > 0)
      yield loosening(context, ['coverage'], `Coverage no longer counts ${listSome(uncounted)}`);
  },
});
