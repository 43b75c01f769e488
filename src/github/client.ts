import { setTimeout as sleep } from 'node:timers/promises';
import { defaults } from '@actions/github/lib/utils';
import { Octokit } from '@octokit/rest';
import { messageOf } from '../base/errors.js';
import { installedVersion } from '../base/installation.js';

/** One repository on GitHub, and the ways of calling its API that keep to the limits. */
export interface GitHub {
  api: Octokit['rest'];
  repo: { owner: string; repo: string };
  /** For a call that can safely be made twice. */
  call<T>(send: () => Promise<{ data: T }>): Promise<T>;
  /** Every item of a list. */
  list<T>(send: (paging: Paging) => Promise<{ data: T[]; headers: { link?: string } }>): Promise<T[]>;
  /** For a call that adds something. When its outcome is unknown, `findMade` looks before it is tried again. */
  add<T>(send: () => Promise<{ data: T }>, findMade: () => Promise<T | undefined>): Promise<T>;
}

interface Paging {
  per_page: number;
  page: number;
}

const TRIES = 3;
const REQUEST_SECONDS = 30;
/** A gate that reports late is worse than one that reports through the log. */
const MOST_SECONDS_WAITING = 150;
/** GitHub allows 80 additions a minute. A burst of a few, and then one a second, stays under that. */
const FREE_ADDITIONS = 15;

// Octokit's plugins are not used: one repeats a POST that may have succeeded, and the other ignores a plain 429 and
// makes even the second write wait.
export function connect(repository: string, token: string): GitHub {
  const [owner = '', repo = ''] = repository.split('/');
  const { fetch: proxied } = defaults.request as { fetch: typeof fetch };
  const quiet = (): undefined => undefined;
  const octokit = new Octokit({
    baseUrl: defaults.baseUrl,
    auth: token || undefined,
    userAgent: `docgate/${installedVersion()}`,
    log: { debug: quiet, info: quiet, warn: quiet, error: quiet },
    request: {
      fetch: (url: string, init: RequestInit) =>
        proxied(url, { ...init, signal: AbortSignal.timeout(REQUEST_SECONDS * 1000) }),
    },
  });
  let [waited, additions] = [0, 0];

  async function attempt<T>(send: () => Promise<T>, findMade?: () => Promise<T | undefined>): Promise<T> {
    for (let tries = 1; ; tries++) {
      try {
        return await send();
      } catch (error) {
        const limited = rateLimitWait(error, tries);
        const seconds = limited ?? (statusOf(error) >= 500 ? tries ** 2 : Infinity);
        if (waited + seconds > MOST_SECONDS_WAITING || (tries === TRIES && !findMade)) throw error;
        waited += seconds;
        await sleep(tries === TRIES ? 0 : seconds * 1000);
        // A refusal for the rate changed nothing, whereas a 502 may come after the work was done.
        const made = limited === undefined ? await findMade?.() : undefined;
        if (made !== undefined) return made;
        if (tries === TRIES) throw error;
      }
    }
  }

  return {
    api: octokit.rest,
    repo: { owner, repo },
    call: async (send) => (await attempt(send)).data,
    async list(send) {
      const items = [];
      for (let page = 1; ; page++) {
        const { data, headers } = await attempt(() => send({ per_page: 100, page }));
        items.push(...data);
        if (!headers.link?.includes('rel="next"')) return items;
      }
    },
    async add(send, findMade) {
      if (++additions > FREE_ADDITIONS) await sleep(1000);
      return attempt(async () => (await send()).data, findMade);
    },
  };
}

/** Octokit gives 500 to a request that got no answer. */
export function statusOf(error: unknown): number {
  if (error instanceof Error && error.name === 'TimeoutError') return 500;
  return error instanceof Error && 'status' in error && typeof error.status === 'number' ? error.status : 0;
}

/** The seconds that GitHub asks us to wait, or undefined when the error is no rate limit. */
function rateLimitWait(error: unknown, tries: number): number | undefined {
  const status = statusOf(error);
  if (status !== 403 && status !== 429) return undefined;
  const { headers = {} } =
    (error as { response?: { headers?: Record<string, string | undefined> } }).response ?? {};
  if (/^\d+$/.test(headers['retry-after'] ?? '')) return Number(headers['retry-after']);
  if (headers['x-ratelimit-remaining'] === '0')
    return Math.max(0, Number(headers['x-ratelimit-reset'] ?? 0) - Date.now() / 1000) + 1;
  return status === 429 || /rate limit/i.test(messageOf(error)) ? 60 * tries : undefined;
}

/** Why a call failed, for a note: the missing permission, where that is the likely cause. */
export function explainFailure(error: unknown, permission: string): string {
  const status = statusOf(error);
  if (status === 0) throw error;
  if (rateLimitWait(error, 1) !== undefined) return "GitHub's rate limit was reached";
  if (status === 410) return 'issues are turned off in this repository';
  if ([401, 403, 404].includes(status)) return `the token lacks the "${permission}" permission`;
  return `the API failed with ${status} (${messageOf(error).replace(/\s+/g, ' ').slice(0, 200)})`;
}
