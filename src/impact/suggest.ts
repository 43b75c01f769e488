import { getOrCreate, groupBy, mapAsync, memoize } from '../base/collections.js';
import { unlessUnreadable } from '../base/errors.js';
import { ancestorsOf, folderOf, nameOf, withoutExtension } from '../base/paths.js';
import type { Workspace } from '../workspace/workspace.js';
import { claimedFiles } from './coverage.js';

/**
 * Finds the doc that would most naturally claim a file: the one that names it, is named after it, or claims
 * its neighbours; failing those, the nearest one up the tree.
 */
export const docSuggester: (workspace: Workspace) => Promise<(path: string) => string | undefined> = memoize(
  async (workspace: Workspace) => {
    const votes = new Map<string, Map<string, number>>();
    for (const { path, docs } of await claimedFiles(workspace)) {
      for (const place of [`${folderOf(path)}/*`, ...ancestorsOf(path).slice(0, -1)]) {
        const tally = getOrCreate(votes, place, () => new Map<string, number>());
        for (const doc of docs) tally.set(doc, (tally.get(doc) ?? 0) + 1);
      }
    }
    const winner = (place: string): string | undefined =>
      [...(votes.get(place) ?? [])].sort(([, a], [, b]) => b - a)[0]?.[0];

    const guides = workspace.documents.filter((doc) => !/change|history|news|blog|^\./i.test(doc));
    const named = await mapAsync(guides, async (doc) =>
      (
        (await unlessUnreadable(workspace.text(doc), '')).match(/(?<=[`(\s])[\w.-]+(?:\/[\w.-]+)+\.\w+/g) ??
        []
      ).map((path) => ({ doc, path })),
    );
    const byMention = groupBy(named.flat(), ({ path }) => path);
    const stemOf = (path: string): string =>
      withoutExtension(nameOf(path))
        .toLowerCase()
        .replace(/[-_]|e?s$/g, '');
    const byStem = groupBy(guides, stemOf);
    const namesake = (path: string): string | undefined =>
      /^(?:index|main|readme)$/.test(stemOf(path)) ? undefined : byStem.get(stemOf(path))?.[0];
    const readmes = new Map(
      guides.filter((doc) => stemOf(doc) === 'readme').map((doc) => [folderOf(doc), doc]),
    );

    return (path: string) =>
      byMention.get(path)?.[0]?.doc ??
      namesake(path) ??
      winner(`${folderOf(path)}/*`) ??
      ancestorsOf(path)
        .map((folder) => namesake(folder) ?? winner(folder) ?? readmes.get(folder))
        .find(Boolean);
  },
);
