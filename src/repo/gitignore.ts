import fs from 'node:fs';
import { dirname, resolve } from 'node:path';
import type { Ignore } from 'ignore';
import { ignore } from '../base/lazy.js';
import { askGit, git } from './git.js';
import type { Repository } from './repository.js';

export function parseGitignore(text: string): Ignore {
  return ignore()({ ignorecase: false, allowRelativePaths: true }).add(text);
}

/** A line of a `.gitignore` that matches one path alone. */
export function ignoreLine(path: string): string {
  return `/${path.replace(/[[\]*?\\]| $/g, '\\$&')}`;
}

/** Keeps personal files out of commits through `.git/info/exclude`, which is itself not committed. */
export async function ignoreInGit({ root, hasGit }: Repository, paths: readonly string[]): Promise<void> {
  if (!hasGit || paths.length === 0) return;
  const ignored =
    (await askGit(root, ['check-ignore', '--no-index', '--stdin', '-z'], { input: paths.join('\0') }))?.split(
      '\0',
    ) ?? [];
  const lines = paths.filter((path) => !ignored.includes(path)).map(ignoreLine);
  if (lines.length === 0) return;
  const file = resolve(root, (await git(root, ['rev-parse', '--git-path', 'info/exclude'])).trim());
  fs.mkdirSync(dirname(file), { recursive: true });
  fs.appendFileSync(file, `\n${lines.join('\n')}\n`);
}

/** Those of `paths` that are in the index. */
export async function trackedAmong(
  { root, hasGit }: Repository,
  paths: readonly string[],
): Promise<string[]> {
  if (!hasGit || paths.length === 0) return [];
  const listing = await git(root, ['--literal-pathspecs', 'ls-files', '-z', '--', ...paths]);
  return listing.split('\0').filter(Boolean);
}
