import { askGit, records } from './git.js';
import type { Repository } from './repository.js';

/**
 * The Markdown files that git finds none of some words in, on disk or in `commit`. It searches several times faster
 * than the files can be read here. One that it cannot vouch for, being untracked or UTF-16, is not among them.
 */
export async function filesLacking(
  { root }: Repository,
  words: readonly string[],
  commit?: string,
): Promise<Set<string>> {
  const flags = [
    '-z',
    '-I',
    '-F',
    '--files-without-match',
    '--no-color',
    '--no-textconv',
    '--no-recurse-submodules',
  ];
  const args = [
    'grep',
    ...flags,
    ...words.flatMap((word) => ['-e', word]),
    ...(commit ? [commit] : []),
    '--',
    '*.md',
    '*.mdx',
  ];
  const listed = [...records((await askGit(root, args)) ?? '')];
  return new Set(commit ? listed.map((path) => path.slice(commit.length + 1)) : listed);
}
