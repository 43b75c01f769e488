import { groupBy } from '../../base/collections.js';
import { reach, stronglyConnected } from '../../base/digraph.js';
import { compileGlobs } from '../../base/glob.js';
import { listSome } from '../../base/wording.js';
import { graphOf } from '../../impact/graph.js';
import { defineRule, type Rule } from '../rule.js';

export const cycle: Rule = defineRule({
  id: 'graph/cycle',
  description: 'Links between documents form no cycle.',
  rationale:
    'Where links mean "depends on", a cycle leaves nothing to read first. Each group of docs that lead to ' +
    'one another is reported once, with its shortest cycle.',
  severity: 'error',
  recommended: false,
  options: ({ z, globs }) => z.strictObject({ exclude: globs.default([]) }),
  examples: {
    config: 'rules:\n  graph/cycle: error\n',
    failing: { files: { 'a.md': '[b](b.md)\n', 'b.md': '[a](a.md)\n' } },
    passing: { files: { 'a.md': '[b](b.md)\n', 'b.md': '# B\n' } },
  },

  scope: 'repository',
  async *check({ workspace, documents }, { exclude }) {
    const excluded = compileGlobs(exclude);
    const files = documents.filter((path) => !excluded(path));
    const { edges } = await graphOf(workspace, files);
    const outgoing = groupBy(edges, ({ source }) => source);
    for (const group of stronglyConnected(files, edges).filter(({ length }) => length > 1)) {
      const [[first = ''], members] = [group, new Set(group)];
      const next = (file: string): string[] =>
        (outgoing.get(file) ?? []).map(({ target }) => target).filter((target) => members.has(target));
      const reached = reach([first], next);
      const path = [first];
      for (
        let file = [...reached.keys()].find((last) => next(last).includes(first));
        file !== undefined;
        file = reached.get(file)
      )
        path.unshift(file);
      yield {
        file: first,
        at: outgoing.get(first)?.find(({ target }) => target === path[1])?.line,
        message: `These links form a cycle: ${path.join(' → ')}`,
        hint: group.length >= path.length ? `It is one of several among ${listSome(group, 6)}` : undefined,
        subject: group.join(' '),
      };
    }
  },
});
