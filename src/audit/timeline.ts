import type { Commit } from '../repo/history.js';
import type { Repository } from '../repo/repository.js';
import { commitSnapshot, readObject, type Entry, type Snapshot } from '../repo/snapshot.js';
import { openSurface, type Surface, type SurfaceCache } from '../surface/surface.js';
import type { History } from './history.js';

/** Walks back through the history by undoing one commit after another, which spares listing each one's files. */
export interface Timeline {
  /** Moves back to just after a commit, which must not be newer than the last one. Undefined for one that is not known. */
  moveTo(id: string): Commit | undefined;
  /** The code before and after the commit that was moved to. */
  surfaces(cache: SurfaceCache): { base: Surface; head: Surface };
  /** The name that a file of that time has today. */
  pathToday(path: string): string;
}

export async function openTimeline({ repository, head, commits, byId }: History): Promise<Timeline> {
  const [all, known, newest] = await Promise.all([commits, byId, commitSnapshot(repository, head)]);
  const entries = new Map(newest.entries);
  const todayByThen = new Map<string, string>();
  const pathToday = (path: string): string => todayByThen.get(path) ?? path;
  let position = 0;

  return {
    moveTo(id) {
      if (!known.has(id)) return undefined;
      for (let commit = all[position]; commit && commit.id !== id; commit = all[++position]) {
        undo(entries, commit);
        for (const { path, previousPath } of commit.files.filter(({ status }) => status === 'renamed')) {
          todayByThen.set(previousPath, pathToday(path));
        }
      }
      return all[position];
    },
    surfaces(cache) {
      const before = new Map(entries);
      const commit = all[position];
      if (commit) undo(before, commit);
      return {
        base: openSurface(snapshotOf(repository, before), cache),
        head: openSurface(snapshotOf(repository, new Map(entries)), cache),
      };
    },
    pathToday,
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
