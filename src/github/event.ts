import { isRecord, valueAt } from '../base/collections.js';
import { UserError } from '../base/errors.js';
import type { Review } from '../impact/waivers.js';

/** What an event asks to have checked. */
export interface Subject {
  head: string;
  /** What to compare with, the best first: a commit, or a branch as `refs/heads/…`. Empty for a whole check. */
  bases: string[];
  /** The pull request that the run belongs to, as the payload had it. */
  pull?: Review & { number: number; changedFiles: number };
  /** In a merge queue: the pull request whose waivers hold. */
  queued?: number;
}

const COMMIT = /^(?!0+$)(?:[\da-f]{40}|[\da-f]{64})$/;

/** Undefined when there is nothing to check, as when a branch was deleted. `sha` is `GITHUB_SHA`. */
export function subjectOf(event: string, payload: unknown, sha: string): Subject | undefined {
  const at = (path: string): unknown => valueAt(payload, path.split('.'));
  const text = (path: string): string => (typeof at(path) === 'string' ? String(at(path)) : '');
  const commit = (path: string): string => {
    if (COMMIT.test(text(path))) return text(path);
    throw new UserError(`the ${event} event has no commit id in ${path}`);
  };

  if (isRecord(at('pull_request'))) {
    const labels = at('pull_request.labels');
    const pull = {
      number: Number(at('pull_request.number') ?? at('number')),
      changedFiles: Number(at('pull_request.changed_files') ?? 0),
      body: text('pull_request.body'),
      labels: Array.isArray(labels)
        ? labels.flatMap((label) => (isRecord(label) ? String(label.name) : []))
        : [],
    };
    return { head: commit('pull_request.head.sha'), bases: [commit('pull_request.base.sha')], pull };
  }
  if (event === 'merge_group') {
    const queued = /\/pr-(\d+)-[\da-f]+$/.exec(text('merge_group.head_ref'))?.[1];
    return {
      head: commit('merge_group.head_sha'),
      bases: [commit('merge_group.base_sha')],
      queued: queued ? Number(queued) : undefined,
    };
  }
  if (event !== 'push') return { head: sha, bases: [] };
  if (at('deleted') === true || /^0+$/.test(text('after'))) return undefined;

  // A new branch has no "before". That of a force push would count a rebase as part of the change, and may be gone.
  const trunk = text('repository.default_branch') && `refs/heads/${text('repository.default_branch')}`;
  const others = trunk === text('ref') ? [] : [trunk];
  const before = COMMIT.test(text('before')) ? text('before') : '';
  const bases = at('forced') === true ? [...others, before] : [before, ...others];
  // For an annotated tag, "after" is the tag object.
  return { head: COMMIT.test(sha) ? sha : commit('after'), bases: bases.filter(Boolean) };
}
