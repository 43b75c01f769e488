import { groupBy } from '../../base/collections.js';
import { isWithin, joinInside } from '../../base/paths.js';
import { referencesOf } from '../../impact/graph.js';
import { tablesUnder } from '../../markdown/tables.js';
import { readDocuments } from '../../workspace/workspace.js';
import { defineRule, type Rule } from '../rule.js';

export const zones: Rule = defineRule({
  id: 'graph/zones',
  description: 'A zone declares the zones that it links to.',
  rationale:
    'A zone is a folder directly under `root`. It declares another by a table cell under the heading ' +
    '`section` of its `overview.md`, which keeps the dependencies between parts of a system in plain ' +
    'sight.',
  severity: 'error',
  recommended: false,
  options: ({ z, name }) => z.strictObject({ root: name, section: name.default('Dependencies') }),
  examples: {
    config: 'rules:\n  graph/zones: { root: zones }\n',
    failing: {
      files: {
        'zones/shop/overview.md': '[Auth](../auth/overview.md)\n',
        'zones/auth/overview.md': '# Auth\n',
      },
    },
    passing: {
      files: {
        'zones/shop/overview.md':
          '[Auth](../auth/overview.md)\n\n## Dependencies\n\n| Zone |\n| - |\n| auth |\n',
        'zones/auth/overview.md': '# Auth\n',
      },
    },
  },

  scope: 'repository',
  async *check({ workspace }, { root: typed, section }) {
    const root = joinInside(typed) ?? typed;
    const zoneOf = (path: string): string | undefined =>
      isWithin(path, root) ? /^\/?([^/]+)\//.exec(path.slice(root.length))?.[1] : undefined;
    const crossings = groupBy(await referencesOf(workspace), ({ source, target }) =>
      [source, zoneOf(target)].join('\0'),
    );
    for (const { source, target, range } of [...crossings.values()].flatMap((links) => links.slice(0, 1))) {
      const [from, to] = [zoneOf(source), zoneOf(target)];
      if (from === undefined || to === undefined || from === to) continue;
      const overview = joinInside(root, from, 'overview.md') ?? '';
      const [document] = await readDocuments(
        workspace,
        workspace.snapshot.entries.has(overview) ? [overview] : [],
      );
      const cells =
        document && tablesUnder(document, section).flatMap(({ rows }) => rows.flatMap((row) => row.cells));
      if (cells?.some(({ text }) => text === to)) continue;
      yield {
        file: source,
        at: range,
        message: `The zone ${from} links to ${to}, which it does not declare`,
        hint: `Add ${to} to a table under "${section}" in ${overview}`,
      };
    }
  },
});
