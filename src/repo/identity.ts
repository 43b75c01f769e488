import { basename } from 'node:path';
import { once } from '../base/collections.js';
import { askGit } from './git.js';
import type { Repository } from './repository.js';

/** What a repository is called. With no origin on a host, only its folder is known. */
export interface Identity {
  folder?: string;
  host?: string;
  /** On GitLab it may have slashes. */
  owner?: string;
  name?: string;
  /** The branch that the origin's HEAD names, where the clone knows it. Git is asked at the first call. */
  defaultBranch?: () => Promise<string | undefined>;
}

/** `https://github.com/acme/kiln.git`, `git@github.com:acme/kiln` and `ssh://git@github.com:22/acme/kiln`. */
const ADDRESS =
  /^(?:[\w+]+:\/\/)?(?:[^@/]*@)?(?<host>[\w.-]+\.\w+|localhost)(?::\d+)?[:/](?<owner>[^:]+)\/(?<name>[^/]+?)(?:\.git)?\/?$/;

export function parseAddress(url: string): Identity {
  return { ...ADDRESS.exec(url)?.groups };
}

export async function identityOf({ root, hasGit }: Repository): Promise<Identity> {
  const origin = hasGit ? await askGit(root, ['config', '--get', 'remote.origin.url']) : undefined;
  const defaultBranch = once(async () => {
    const ref = await askGit(root, ['symbolic-ref', '--quiet', 'refs/remotes/origin/HEAD']);
    return ref?.replace(/^refs\/remotes\/origin\//, '');
  });
  return { folder: basename(root), ...parseAddress(origin ?? ''), ...(hasGit && { defaultBranch }) };
}
