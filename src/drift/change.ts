import { filterAsync, getOrCreate, mapAsync } from '../base/collections.js';
import { unlessUnreadable } from '../base/errors.js';
import { ancestorsOf } from '../base/paths.js';
import { roleOf } from '../code/files.js';
import { runnerOf } from '../code/scripts.js';
import { linesOf } from '../markdown/query.js';
import { changesByPath, movedTo } from '../repo/change.js';
import { foldersOf } from '../repo/lookup.js';
import type { Comparison } from '../workspace/comparison.js';
import { isAboutThePast } from './context.js';
import { namesLostIn } from './names.js';
import { stalePaths } from './paths.js';
import type { Edit, Loss, Stale } from './reference.js';
import { lostScripts, staleScripts } from './scripts.js';

export type StaleKind = 'path' | 'script' | 'name';

const FINDERS: Record<StaleKind, (comparison: Comparison) => Promise<Stale[]>> = {
  path: (comparison) => stalePaths(comparison.head, lostPaths(comparison)),
  script: async (comparison) =>
    staleScripts(
      comparison.head,
      (await editsOf(comparison, (path) => runnerOf(path) !== undefined)).flatMap(lostScripts),
    ),
  name: async (comparison) =>
    namesLostIn(comparison.head, await editsOf(comparison, (path) => roleOf(path) === 'product')),
};

/** The references of one kind that a change made stale. */
export async function staleInChange(comparison: Comparison, kind: StaleKind): Promise<Stale[]> {
  const { base, change } = comparison;
  const oldLines = new Map<string, Promise<Set<string>>>();
  return filterAsync(await FINDERS[kind](comparison), async ({ mention }) => {
    if (isAboutThePast(mention)) return false;
    const { document, range } = mention;
    const file = changesByPath(change).get(document.path);
    if (!file) return true;
    // Whoever writes a line while removing what it names knows that it is gone.
    const lines = await getOrCreate(oldLines, file.path, async () => {
      const text = file.status === 'added' ? '' : await unlessUnreadable(base.text(file.previousPath), '');
      return new Set(text.split('\n').map((line) => line.trim()));
    });
    return lines.has(linesOf(document).line(range.line).trim());
  });
}

function editsOf({ base, head, change }: Comparison, isWanted: (path: string) => boolean): Promise<Edit[]> {
  const files = change.files.filter(
    ({ status, previousPath }) =>
      status !== 'added' &&
      isWanted(previousPath) &&
      base.snapshot.entries.get(previousPath)?.kind === 'file',
  );
  return mapAsync(files, async ({ status, path, previousPath }) => {
    const [before, after] = await Promise.all([
      unlessUnreadable(base.text(previousPath), ''),
      status === 'deleted' ? '' : unlessUnreadable(head.text(path), undefined),
    ]);
    // A file that cannot be read now has not been shown to have lost anything.
    return { path: previousPath, before, after: after ?? before };
  });
}

function lostPaths({ head, change }: Comparison): Map<string, Loss> {
  const losses = new Map<string, Loss>();
  for (const { status, previousPath } of change.files) {
    if (status !== 'deleted' && status !== 'renamed') continue;
    for (const name of [previousPath, ...ancestorsOf(previousPath)]) {
      if (losses.has(name) || foldersOf(head.snapshot).has(name) || head.snapshot.entries.has(name)) break;
      losses.set(name, { name, cause: { file: name }, renamedTo: movedTo(change, name) });
    }
  }
  return losses;
}
