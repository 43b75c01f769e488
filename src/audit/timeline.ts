import { once } from '../base/collections.js';
import type { Commit } from '../repo/history.js';
import type { Repository } from '../repo/repository.js';
import { commitSnapshot, readObject, type Entry, type Snapshot } from '../repo/snapshot.js';
import { createSurfaceCache, openSurface, type Surface } from '../surface/surface.js';
import type { History } from './history.js';

/** One commit of the past. It is good until the timeline moves on. */
export interface Step {
  commit: Commit;
  /** The code before and after it. */
  sides: () => { base: Surface; head: Surface };
  /** The name that a file had after it, by the name before. */
  pathAfter: (path: string) => string;
  /** The name that the file has today. */
  pathToday: (path: string) => string;
}

/** Moves back to a commit, which must not be newer than the last one. Undefined for one that is not known. */
export type Timeline = (id: string) => Step | undefined;

/** Of files of the past. Commits that are close share most of them. */
const MOST_VERSIONS_KEPT = 100;

/** Walks back through the history by undoing one commit after another, which spares listing each one's files. */
export async function openTimeline({ repository, head, commits, byId }: History): Promise<Timeline> {
  const [all, known, newest] = await Promise.all([commits, byId, commitSnapshot(repository, head)]);
  const entries = new Map(newest.entries);
  const todayByThen = new Map<string, string>();
  const nameToday = (path: string): string => todayByThen.get(path) ?? path;
  let cache = createSurfaceCache();
  let position = 0;

  function moveTo(id: string): void {
    for (let commit = all[position]; commit && commit.id !== id; commit = all[++position]) {
      undo(entries, commit);
      for (const { path, previousPath } of commit.files.filter(({ status }) => status === 'renamed'))
        todayByThen.set(previousPath, nameToday(path));
    }
  }

  function stepAt(commit: Commit): Step {
    const pathAfter = (path: string): string =>
      commit.files.find(({ previousPath }) => previousPath === path)?.path ?? path;
    const sides = once(() => {
      if (cache.texts.size > MOST_VERSIONS_KEPT) cache = createSurfaceCache();
      const before = new Map(entries);
      undo(before, commit);
      return {
        base: openSurface(snapshotOf(repository, before), cache),
        head: openSurface(snapshotOf(repository, new Map(entries)), cache),
      };
    });
    return { commit, sides, pathAfter, pathToday: (path) => nameToday(pathAfter(path)) };
  }

  return (id) => {
    const commit = known.get(id);
    if (commit) moveTo(id);
    return commit && stepAt(commit);
  };
}

type Entries = Map<string, Entry>;

function undo(entries: Entries, { files }: Commit): void {
  for (const { path } of files) entries.delete(path);
  for (const { status, previousPath, before, kindBefore } of files) {
    if (status !== 'added') entries.set(previousPath, { kind: kindBefore, id: before });
  }
}

function snapshotOf(repository: Repository, entries: Entries): Snapshot {
  return { entries, read: (path) => readObject(repository, path, entries.get(path)?.id) };
}
