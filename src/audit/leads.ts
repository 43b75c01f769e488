import { groupBy, once } from '../base/collections.js';
import { withoutComments } from '../code/comments.js';
import { placeOf, type DRIFT_CHECKS } from '../drift/checks.js';
import { namesOfGone, type Suspect } from '../drift/suspects.js';
import type { Patch } from '../repo/history.js';
import type { Mention } from '../statements/statement.js';
import { wholeWord } from '../surface/surface.js';
import type { History } from './history.js';
import { stoodBefore } from './shown.js';
import type { Step } from './timeline.js';

export type Check = keyof typeof DRIFT_CHECKS;

export interface SuspectOfCheck extends Suspect {
  check: Check;
}

/** A file whose patch may have made some doc wrong, and the check that can tell. */
export interface Lead {
  check: Check;
  /** The name that the file had before the commit. */
  path: string;
}

/** The last commit to touch a name need not be the one that took it away, so this many are tried for a mention. */
const TRIES = 3;

/** Gives the leads of one commit after another, newest first. */
export function leadFinder(
  suspects: readonly SuspectOfCheck[],
  history: History,
): (step: Step, patches: readonly Patch[]) => Promise<Lead[]> {
  const suspectsOf = suspectFinder(suspects);
  const triesLeft = new Map<string, number>();

  return async ({ commit, sides, pathAfter, pathToday }, patches) => {
    // A list may lack what any number of commits added.
    const keyOf = (check: Check, mention: Mention): string =>
      `${check} ${placeOf(mention)} ${check === 'coverage/missing-entry' ? commit.id : ''}`;
    const leads: Lead[] = [];
    const tried = new Set<string>();
    for (const patch of patches) {
      const { path } = patch;
      const codeAfter = once(async () => withoutComments(path, await sides().head.text(pathAfter(path))));
      for (const suspect of suspectsOf(patch, pathToday(path))) {
        const { check, word = '', mustLeave } = suspect;
        for (const mention of suspect.implicates(patch)) {
          const key = keyOf(check, mention);
          if (triesLeft.get(key) === 0 || (mustLeave && wholeWord(word).test(await codeAfter()))) continue;
          if (await stoodBefore(history, commit.id, mention)) {
            leads.push({ check, path });
            tried.add(key);
          } else triesLeft.set(key, 0);
        }
      }
    }
    for (const key of tried) triesLeft.set(key, (triesLeft.get(key) ?? TRIES) - 1);
    return leads;
  };
}

/** Finds the suspects that a patch is worth showing to. `today` is the name that its file has now. */
function suspectFinder(
  suspects: readonly SuspectOfCheck[],
): (patch: Patch, today: string) => SuspectOfCheck[] {
  const byWord = groupBy(suspects, ({ word }) => word);
  const byFile = groupBy(byWord.get(undefined) ?? [], ({ file }) => file);
  return (patch, today) => {
    const sought = new Set<string>();
    for (const word of [...(patch.removed.match(/[\w$]+(?:-[\w$]+)*/g) ?? []), ...namesOfGone(patch)]) {
      if (byWord.has(word)) sought.add(word);
      if (word.includes('-')) for (const part of word.split('-')) sought.add(part);
    }
    const named = [...sought]
      .flatMap((word) => byWord.get(word) ?? [])
      .filter(({ file }) => file === undefined || file === today);
    return [...named, ...(byFile.get(today) ?? []), ...(byFile.get(undefined) ?? [])];
  };
}
