import { count } from '../base/wording.js';
import type { Stale } from '../drift/stale.js';
import { GitError } from '../repo/git.js';
import { countCommits, readCommits, type Commit } from '../repo/history.js';
import { isShallow, type Repository } from '../repo/repository.js';

/** The first-parent history of a commit, being read in the background. */
export interface History {
  repository: Repository;
  head: string;
  /** Newest first. */
  commits: Promise<Commit[]>;
  byId: Promise<Map<string, Commit>>;
  /** Passes on what git gives. Where git fails, the audit goes on with what it has, and `gaps` says so. */
  guarded<T>(items: AsyncIterable<T>): AsyncIterable<T>;
  gaps: Set<string>;
}

export async function openHistory(
  repository: Repository,
  head: string,
  onProgress?: (done: number, total: number) => void,
): Promise<History> {
  const [total, shallow] = await Promise.all([countCommits(repository, head), isShallow(repository)]);
  const gaps = new Set<string>();
  if (shallow) {
    gaps.add(
      `This clone is shallow, so only ${count(total, 'commit')} could be seen, and older drift is missing. Run "git fetch --unshallow", or check out with fetch-depth: 0.`,
    );
  }

  async function* guarded<T>(items: AsyncIterable<T>): AsyncGenerator<T> {
    try {
      yield* items;
    } catch (error) {
      if (!(error instanceof GitError)) throw error;
      gaps.add(
        `Part of the history could not be read, so older drift may be missing: ${error.message.split('\n').at(-1) ?? ''}`,
      );
    }
  }

  const commits = (async () => {
    const all: Commit[] = [];
    for await (const commit of guarded(readCommits(repository, head))) {
      all.push(commit);
      onProgress?.(all.length, total);
    }
    // The oldest commit of a shallow clone seems to add every file.
    return shallow ? all.slice(0, -1) : all;
  })();
  const byId = commits.then((all) => new Map(all.map((commit) => [commit.id, commit])));
  return { repository, head, commits, byId, guarded, gaps };
}

/** Adds to a finding the commit that caused it. */
export function dated<T extends { cause: Stale['cause'] }>(finding: T, { id, date }: Commit): T {
  return { ...finding, cause: { ...finding.cause, commit: id, date } };
}
