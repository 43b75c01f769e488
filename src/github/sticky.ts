import { once } from '../base/collections.js';
import { statusOf, type GitHub } from './client.js';

// The one comment of a pull request, and the one issue of the audit. Each is found by a hidden marker and its author.

/** GitHub counts characters, of which a text never has more than bytes. The rest is room for the marker. */
export const BODY_BYTES = 65_000;
const LABEL = 'docgate';

export function markerOf(kind: string, name: string): string {
  return `<!-- docgate:${kind} ${encodeURIComponent(name).replaceAll('--', '%2D%2D')} -->`;
}

interface Post {
  body?: string | null;
  user: { login: string; type: string } | null;
}

/** Finds the first post with a marker that is ours. Anyone can quote the marker; a personal token posts as its person. */
function ownPostFinder(
  github: GitHub,
): <T extends Post>(posts: readonly T[], marker: string) => Promise<T | undefined> {
  const login = once(async () => {
    try {
      return (await github.call(() => github.api.users.getAuthenticated())).login;
    } catch (error) {
      if (statusOf(error) === 0) throw error;
      return undefined;
    }
  });
  return async (posts, marker) => {
    for (const post of posts.filter(({ body }) => body?.startsWith(marker))) {
      if (
        post.user?.type === 'Bot' ||
        post.user?.login === 'github-actions[bot]' ||
        post.user?.login === (await login())
      )
        return post;
    }
    return undefined;
  };
}

/** Updates the comment in place. Without one yet, it is made only if it is `worthPosting`. */
export async function publishComment(
  github: GitHub,
  number: number,
  name: string,
  text: string,
  worthPosting: boolean,
): Promise<void> {
  const { api, repo } = github;
  const marker = markerOf('comment', name);
  const body = `${marker}\n${text}`;
  const findOwn = ownPostFinder(github);
  const find = async () =>
    findOwn(
      await github.list((paging) => api.issues.listComments({ ...repo, issue_number: number, ...paging })),
      marker,
    );

  const existing = await find();
  if (!existing && worthPosting)
    await github.add(() => api.issues.createComment({ ...repo, issue_number: number, body }), find);
  else if (existing && existing.body?.trim() !== body.trim())
    await github.call(() => api.issues.updateComment({ ...repo, comment_id: existing.id, body }));
}

/** Opens, updates, reopens or closes the tracking issue. */
export async function publishIssue(
  github: GitHub,
  name: string,
  title: string,
  text: string,
  isClean: boolean,
): Promise<void> {
  const { api, repo } = github;
  const marker = markerOf('audit', name);
  const body = `${marker}\n${text}`;
  const findOwn = ownPostFinder(github);
  // Search lags behind, so issues are listed: by the label, and in case someone took that off, by their author.
  const find = async () => {
    for (const filter of [{ labels: LABEL }, { creator: 'github-actions[bot]' }]) {
      const listed = await github.list((paging) =>
        api.issues.listForRepo({ ...repo, state: 'all', ...filter, ...paging }),
      );
      const issues = listed.filter((issue) => !issue.pull_request);
      const found = await findOwn([...issues.filter(({ state }) => state === 'open'), ...issues], marker);
      if (found) return found;
    }
    return undefined;
  };

  const existing = await find();
  if (!existing) {
    if (!isClean) await github.add(() => api.issues.create({ ...repo, title, body, labels: [LABEL] }), find);
  } else if (!isClean || existing.state === 'open') {
    const state = isClean
      ? ({ state: 'closed', state_reason: 'completed' } as const)
      : ({ state: 'open' } as const);
    await github.call(() =>
      api.issues.update({ ...repo, issue_number: existing.number, title, body, ...state }),
    );
  }
}
