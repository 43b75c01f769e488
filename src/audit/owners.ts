import { parseGitignore } from '../repo/gitignore.js';
import { peekText } from '../repo/lookup.js';
import type { Snapshot } from '../repo/snapshot.js';

const PLACES = ['.github/CODEOWNERS', 'CODEOWNERS', 'docs/CODEOWNERS'];
const OWNER = /^(?:@[\w.-]+(?:\/[\w.-]+)?|[\w.+-]+@[\w.-]+)$/;

/** Finds the owners of a path, as GitHub reads CODEOWNERS: the last match wins, and invalid lines are skipped. */
export async function ownerFinder(snapshot: Snapshot): Promise<(path: string) => string[]> {
  const file = PLACES.find((place) => snapshot.entries.has(place));
  const text = file === undefined ? '' : ((await peekText(snapshot, file)) ?? '');
  const rules = text.split('\n').flatMap((line) => {
    const [pattern, ...owners] = line.replace(/(?:^|\s)#.*/, '').match(/(?:\\ |\S)+/g) ?? [];
    if (!pattern || /^!|\[/.test(pattern) || !owners.every((owner) => OWNER.test(owner))) return [];
    const ignore = parseGitignore(pattern);
    // Unlike in .gitignore, `docs/*` does not reach into the folders of docs.
    const isShallow = pattern.endsWith('/*');
    const matches = (path: string): boolean =>
      ignore.ignores(path) &&
      !(isShallow && path.includes('/') && ignore.ignores(path.replace(/[^/]*$/, '')));
    return { owners, matches };
  });
  return (path) =>
    /^(?:[./]*$|\.?\.?\/)/.test(path) ? [] : (rules.findLast(({ matches }) => matches(path))?.owners ?? []);
}
