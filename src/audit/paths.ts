import { filterAsync } from '../base/collections.js';
import { ancestorsOf, nameOf } from '../base/paths.js';
import type { Docs } from '../drift/docs.js';
import { stalePaths } from '../drift/paths.js';
import { isServiceConfig } from '../drift/services.js';
import type { LostPath, Stale } from '../drift/stale.js';
import { foldersOf } from '../repo/lookup.js';
import { pathMentions } from '../statements/paths.js';
import type { Surface } from '../surface/surface.js';
import { dated, type History } from './history.js';
import { stoodBefore } from './shown.js';

/** The paths in the docs that are missing today, each with the commit that deleted or renamed it. */
export async function pathsInHistory(today: Surface, docs: Docs, history: History): Promise<Stale[]> {
  const { snapshot } = today;
  const exists = (path: string): boolean => snapshot.entries.has(path) || foldersOf(snapshot).has(path);
  const mentions = (await docs.matching(() => true)).flatMap((document) => pathMentions(document, snapshot));
  const missing = new Set(
    mentions.flatMap(({ readings }) => readings.map(({ path }) => path)).filter((path) => !exists(path)),
  );
  const bareNames = new Set(mentions.map(({ written }) => written));

  const losses = new Map<string, LostPath>();
  /** Where each file that was renamed is today. */
  const renamed = new Map<string, string>();
  for (const commit of await history.commits) {
    for (const { status, path, previousPath } of commit.files) {
      if (status !== 'deleted' && status !== 'renamed') continue;
      const now = status === 'renamed' ? (renamed.get(path) ?? path) : undefined;
      if (now !== undefined) renamed.set(previousPath, now);
      const isNamed = (name: string): boolean =>
        missing.has(name) ||
        (isServiceConfig(name) && !exists(name)) ||
        (name === previousPath && bareNames.has(nameOf(name)) && !exists(name));
      for (const name of [previousPath, ...ancestorsOf(previousPath)].filter(
        (name) => isNamed(name) && !losses.has(name),
      )) {
        const renamedTo = name === previousPath && now !== undefined && exists(now) ? now : undefined;
        losses.set(name, dated({ name, cause: { file: name }, renamedTo }, commit));
      }
    }
  }
  return filterAsync(await stalePaths(today, docs, losses), ({ mention, cause }) =>
    stoodBefore(history, cause.commit ?? '', mention),
  );
}
