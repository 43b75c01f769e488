import type { Review } from '../impact/waivers.js';
import type { GitHub } from './client.js';
import type { Subject } from './event.js';

export interface LiveReview extends Review {
  /** Whether the pull request has moved on, as when an old run is run again. */
  outdated: boolean;
}

/**
 * The labels and description as they are now, since a re-run replays the old payload. A commit in the merge queue
 * or on a branch has those of the pull request that it came from, so that what was waived there stays waived.
 */
export async function readReview(github: GitHub, { pull, queued, head }: Subject): Promise<LiveReview> {
  const number = pull?.number ?? queued;
  const pulls =
    number === undefined
      ? await github.call(() =>
          github.api.repos.listPullRequestsAssociatedWithCommit({ ...github.repo, commit_sha: head }),
        )
      : [await github.call(() => github.api.pulls.get({ ...github.repo, pull_number: number }))];
  return {
    labels: pulls.flatMap(({ labels }) => labels.map(({ name }) => name)),
    body: pulls.map(({ body }) => body ?? '').join('\n'),
    outdated: pull !== undefined && pulls.some((live) => live.head.sha !== head),
  };
}
