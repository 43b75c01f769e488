import { hitsOf } from '../../impact/impact.js';
import { changesByPath } from '../../repo/change.js';
import type { Comparison } from '../../workspace/comparison.js';
import { defineRule, type Rule } from '../rule.js';

const doc = '# Setup\n\n## Verification\n\n```sh\ntest -f Makefile\n```\n';

export const verifyFailed: Rule = defineRule({
  id: 'verify/failed',
  description: 'The commands under a Verification heading succeed.',
  rationale:
    'It runs only when asked, by `check --verify` or the `verify` input. In a change it runs the docs that ' +
    'changed or whose claimed code did, and the command checks.',
  severity: 'error',
  recommended: true,
  examples: {
    flags: ['--verify'],
    failing: { files: { 'setup.md': doc } },
    passing: { files: { 'setup.md': doc, Makefile: 'all:\n' } },
  },

  scope: 'repository',
  async *check({ workspace, documents, comparison, execution }) {
    if (!execution) return;
    const { runTasks, tasksOf } = await import('../../verify/verify.js');
    const isAffected = comparison ? await affectedBy(comparison) : () => true;
    const tasks = await tasksOf(workspace, documents.filter(isAffected), true);
    for await (const result of runTasks(tasks, workspace.config.verify, { ...execution, keepGoing: true })) {
      const { file, line, message, status, stdout = '', stderr = '' } = result;
      if (message === undefined) continue;
      const last = (stderr.trim() || stdout.trim()).split('\n').at(-1)?.slice(0, 200);
      yield {
        file,
        at: line,
        message,
        hint: last ? `It printed: ${last}` : undefined,
        severity: status === 'warn' ? 'warning' : undefined,
      };
    }
  },
});

async function affectedBy(comparison: Comparison): Promise<(doc: string) => boolean> {
  const impacted = new Set((await hitsOf(comparison)).map(({ claim }) => claim.doc));
  return (path) => impacted.has(path) || changesByPath(comparison.change).has(path);
}
