import { filterAsync, getOrCreate, groupBy, mapAsync, once } from '../base/collections.js';
import { extensionOf, nameOf, withoutExtension } from '../base/paths.js';
import { readAhead } from '../base/read-ahead.js';
import { withoutComments } from '../code/comments.js';
import { roleOf } from '../code/files.js';
import { DRIFT_CHECKS, oncePerPlace, placeOf, type DriftRule } from '../drift/checks.js';
import { sidesOf } from '../drift/sides.js';
import type { Stale } from '../drift/stale.js';
import { namesOfGone, type Suspect } from '../drift/suspects.js';
import type { Transition } from '../drift/transition.js';
import { readPatches, type Patch } from '../repo/history.js';
import { pathspecsFor } from '../repo/pathspecs.js';
import { isAboutThePast } from '../statements/context.js';
import type { Mention } from '../statements/statement.js';
import { mayOffer } from '../surface/scope.js';
import { createSurfaceCache, wholeWord } from '../surface/surface.js';
import type { Workspace } from '../workspace/workspace.js';
import { contentsInHistory } from './contents.js';
import { dated, type History } from './history.js';
import { lowerIfKept, UNPROVEN_IN_AUDITS } from './kept.js';
import { pathsInHistory } from './paths.js';
import { shownBefore } from './shown.js';
import { openTimeline } from './timeline.js';

// A check asks which docs state what a change altered. An audit starts from the other end: it asks what the docs
// state that today's code does not bear out, finds the commits whose patches bear on that, and checks each of them.

type Check = keyof typeof DRIFT_CHECKS;

/** The last commit to touch a name need not be the one that took it away, so this many are tried for a mention. */
const TRIES = 3;
/** Of files of the past. Commits that are close share most of them. */
const MOST_VERSIONS_KEPT = 100;
/** Characters of patches. */
const MOST_READ_AHEAD = 40_000_000;

export async function staleInHistory(
  workspace: Workspace,
  history: History,
  rules: ReadonlySet<string>,
): Promise<Map<DriftRule, Stale[]>> {
  const { surface: today, docs } = sidesOf(workspace);
  const checks = (Object.keys(DRIFT_CHECKS) as Check[]).filter((id) => rules.has(id));
  // All at once, so that what needs only the docs goes on while the code is parsed.
  const [patches, suspects, paths, contents, timeline] = await Promise.all([
    // Parsing keeps two cores busy. Git writes the patches after it, while this thread looks for suspects.
    Promise.all([today.all(), docs.all()]).then(() =>
      readAhead(history.guarded(patchesOf(history, workspace)), sizeOf, MOST_READ_AHEAD),
    ),
    Promise.all(
      checks.map(async (check) =>
        (await DRIFT_CHECKS[check].suspects(today, docs)).map((suspect) => ({ ...suspect, check })),
      ),
    ),
    pathsInHistory(today, docs, history),
    rules.has('coverage/missing-entry') ? contentsInHistory(docs, history) : [],
    openTimeline(history),
  ]);
  const found = new Map<DriftRule, Stale[]>([
    ['stale/path', paths],
    ['coverage/missing-entry', contents],
  ]);

  const suspectsOf = suspectFinder(suspects.flat());
  const triesLeft = new Map<string, number>();
  let cache = createSurfaceCache();
  for await (const { id, files } of patches) {
    const commit = timeline.moveTo(id);
    if (!commit) continue;
    if (cache.texts.size > MOST_VERSIONS_KEPT) cache = createSurfaceCache();
    const pathAfter = (path: string): string =>
      commit.files.find(({ previousPath }) => previousPath === path)?.path ?? path;
    const pathToday = (path: string): string => timeline.pathToday(pathAfter(path));
    const sides = once(() => timeline.surfaces(cache));
    const stood = async (mention: Mention): Promise<boolean> =>
      !isAboutThePast(mention) && shownBefore(history, id, mention);

    const leads: { check: Check; path: string; key: string }[] = [];
    for (const patch of files) {
      const codeAfter = once(async () =>
        withoutComments(patch.path, await sides().head.text(pathAfter(patch.path))),
      );
      for (const suspect of suspectsOf(patch, pathToday(patch.path))) {
        const { check, word = '', mustLeave } = suspect;
        for (const mention of suspect.implicates(patch)) {
          const key = `${check} ${placeOf(mention)} ${check === 'coverage/missing-entry' ? id : ''}`;
          if (triesLeft.get(key) === 0 || (mustLeave && wholeWord(word).test(await codeAfter()))) continue;
          if (await stood(mention)) leads.push({ check, path: patch.path, key });
          else triesLeft.set(key, 0);
        }
      }
    }

    for (const [check, ofCheck] of groupBy(leads, (lead) => lead.check)) {
      const relevant = commit.files.filter(({ previousPath }) =>
        ofCheck.some(({ path }) => path === previousPath),
      );
      // A file that did not parse years ago is nothing to act on, so notes are dropped.
      const transition: Transition = {
        ...sides(),
        today,
        docs,
        files: commit.files,
        relevant,
        pathToday,
        note: () => undefined,
      };
      const stale = await filterAsync(await DRIFT_CHECKS[check].find(transition), ({ mention }) =>
        stood(mention),
      );
      for (const key of new Set(ofCheck.map((lead) => lead.key)))
        triesLeft.set(key, (triesLeft.get(key) ?? TRIES) - 1);
      for (const { mention } of stale) triesLeft.set(`${check} ${placeOf(mention)} `, 0);
      getOrCreate(found, check, () => []).push(...stale.map((finding) => dated(finding, commit)));
    }
  }

  const graded = await mapAsync([...found], async ([rule, stale]): Promise<[DriftRule, Stale[]]> => {
    const grade = async (finding: Stale): Promise<Stale> => {
      if (UNPROVEN_IN_AUDITS.has(rule)) return { ...finding, severity: 'notice' };
      return rule.startsWith('stale/') ? lowerIfKept(finding, history, workspace) : finding;
    };
    return [rule, await mapAsync(oncePerPlace(stale), grade)];
  });
  return new Map(graded);
}

/** Finds the suspects that a patch is worth showing to. `today` is the name that its file has now. */
function suspectFinder<S extends Suspect>(suspects: readonly S[]): (patch: Patch, today: string) => S[] {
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

/** The patches of the files that offer something. */
async function* patchesOf(
  { repository, head, commits }: History,
  { snapshot }: Workspace,
): ReturnType<typeof readPatches> {
  // Git sees a rename only if it may look at both names.
  const changed = (await commits).flatMap(({ files }) =>
    files.flatMap(({ path, previousPath }) => (path === previousPath ? path : [path, previousPath])),
  );
  const wanted = new Set([...new Set(changed)].filter((path) => mayOffer(path, snapshot)));
  const endingOf = (path: string): string =>
    roleOf(path) === 'product' && extensionOf(path)
      ? path.slice(withoutExtension(path).length)
      : nameOf(path);
  const pathspecs = pathspecsFor(changed, wanted, endingOf);
  if (pathspecs.length > 0) yield* readPatches(repository, head, pathspecs, (path) => wanted.has(path));
}

function sizeOf({ files }: { files: Patch[] }): number {
  return files.reduce((sum, { removed, added }) => sum + removed.length + added.length, 0);
}
