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
  const [[baseTip = '', tip = ''], listed] = await Promise.all([
    resolveCommits(repository, [baseRef, headRef]),
    revisions.head === undefined ? readHead(undefined) : undefined,
  ]);
  const headCommit = listed ? undefined : tip;
  const [from, commits] = await Promise.all([
    revisions.exactBase ? baseTip : mergeBase(repository, baseTip, tip),
    commitMessages(repository, baseTip, tip),
  ]);
  const [base, head, tracked] = await Promise.all([
    commitSnapshot(repository, from),
    listed ?? readHead(headCommit),
    diffFiles(repository, headCommit ? [from, headCommit] : staged ? ['--cached', from] : [from]),
  ]);
  const files = isWorkTree(head) ? await withUntracked(tracked, base, head) : tracked;
  return { head, change: { base, head, files }, commits };
}

function isWorkTree(snapshot: Snapshot): snapshot is WorkTree {
  return 'untracked' in snapshot;
}
