import { diffFiles, withUntracked, type Change } from './change.js';
import {
  commitMessages,
  findCommit,
  mergeBase,
  requireGit,
  resolveCommit,
  resolveCommits,
  type CommitMessage,
  type Repository,
} from './repository.js';
import { commitSnapshot, indexSnapshot, type Snapshot } from './snapshot.js';
import { workTreeSnapshot, type WorkTree } from './work-tree.js';

/** Which state of a repository to look at, and against which. */
export interface Revisions {
  /** Compare from the merge base of this and the head. */
  base?: string;
  /** A commit. The default is the work tree. */
  head?: string;
  /** Take the index as the head, and the last commit as the default base. */
  staged?: boolean;
  /** Compare with `base` itself: the caller knows it to be the merge base, as a shallow clone cannot. */
  exactBase?: boolean;
}

export interface Selection {
  head: Snapshot;
  change?: Change;
  /** The commits of the change. */
  commits: CommitMessage[];
}

export async function select(repository: Repository, revisions: Revisions): Promise<Selection> {
  const { staged = false } = revisions;
  if (staged) requireGit(repository, '--staged');
  const baseRef = revisions.base ?? (staged ? await findCommit(repository, 'HEAD') : undefined);
  const readHead = (commit: string | undefined): Promise<Snapshot> =>
    commit
      ? commitSnapshot(repository, commit)
      : staged
        ? indexSnapshot(repository)
        : workTreeSnapshot(repository);

  if (baseRef === undefined) {
    const commit = revisions.head === undefined ? undefined : await resolveCommit(repository, revisions.head);
    return { head: await readHead(commit), commits: [] };
  }

  const headRef = revisions.head ?? 'HEAD';
  // Each git process starts as soon as what it needs is known.
  const listing = revisions.head === undefined ? readHead(undefined) : undefined;
  const comparing = async () => {
    const [baseTip = '', tip = ''] = await resolveCommits(repository, [baseRef, headRef]);
    const fromForkPoint = async () => {
      const from = revisions.exactBase ? baseTip : await mergeBase(repository, baseTip, tip);
      const sides = listing ? [...(staged ? ['--cached'] : []), from] : [from, tip];
      return Promise.all([commitSnapshot(repository, from), diffFiles(repository, sides)]);
    };
    return Promise.all([fromForkPoint(), listing ?? readHead(tip), commitMessages(repository, baseTip, tip)]);
  };
  const [[[base, tracked], head, commits]] = await Promise.all([comparing(), listing]);
  const files = isWorkTree(head) ? await withUntracked(tracked, base, head) : tracked;
  return { head, change: { base, head, files }, commits };
}

function isWorkTree(snapshot: Snapshot): snapshot is WorkTree {
  return 'untracked' in snapshot;
}
