import { basename } from 'node:path';
import { askGit } from './git.js';
import type { Repository } from './repository.js';

/** What a repository is called. With no origin on a host, only its folder is known. */
export interface Identity {
  folder?: string;
  host?: string;
  /** On GitLab it may have slashes. */
  owner?: string;
  name?: string;
}

/** `https://github.com/acme/kiln.git`, `git@github.com:acme/kiln` and `ssh://git@github.com:22/acme/kiln`. */
const ADDRESS =
  /^(?:[\w+]+:\/\/)?(?:[^@/]*@)?(?<host>[\w.-]+\.\w+|localhost)(?::\d+)?[:/](?<owner>[^:]+)\/(?<name>[^/]+?)(?:\.git)?\/?$/;

export function parseAddress(url: string): Identity {
  return { ...ADDRESS.exec(url)?.groups };
}

export async function identityOf({ root, hasGit }: Repository): Promise<Identity> {
  const origin = hasGit ? await askGit(root, ['config', '--get', 'remote.origin.url']) : undefined;
  return { folder: basename(root), ...parseAddress(origin ?? '') };
}
