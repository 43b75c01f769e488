import { filterAsync, getOrCreate, groupBy, mapAsync } from '../base/collections.js';
import { extensionOf, nameOf, withoutExtension } from '../base/paths.js';
import { readAhead } from '../base/read-ahead.js';
import { roleOf } from '../code/files.js';
import { DRIFT_CHECKS, oncePerPlace, type DriftRule } from '../drift/checks.js';
import { sidesOf, type Sides } from '../drift/sides.js';
import type { Stale } from '../drift/stale.js';
import type { Transition } from '../drift/transition.js';
import { readPatches, type Patch } from '../repo/history.js';
import { pathspecsFor } from '../repo/pathspecs.js';
import { mayOffer } from '../surface/scope.js';
import type { Workspace } from '../workspace/workspace.js';
import { contentsInHistory } from './contents.js';
import { dated, type History } from './history.js';
import { lowerIfKept, UNPROVEN_IN_AUDITS } from './kept.js';
import { leadFinder, type Check, type Lead, type SuspectOfCheck } from './leads.js';
import { pathsInHistory } from './paths.js';
import { stoodBefore } from './shown.js';
import { openTimeline, type Step } from './timeline.js';

// A check asks which docs state what a change altered. An audit starts from the other end: it asks what the docs
// state that today's code does not bear out, finds the commits whose patches bear on that, and checks each of them.

/** Characters of patches. */
const MOST_READ_AHEAD = 40_000_000;

export async function staleInHistory(
  workspace: Workspace,
  history: History,
  rules: ReadonlySet<string>,
): Promise<Map<DriftRule, Stale[]>> {
  const { surface: today, docs } = sidesOf(workspace);
  // All at once, so that what needs only the docs goes on while the code is parsed.
  const [patches, suspects, paths, contents, timeline] = await Promise.all([
    // Parsing keeps two cores busy. Git writes the patches after it, while this thread looks for suspects.
    Promise.all([today.all(), docs.all()]).then(() =>
      readAhead(history.guarded(patchesOf(history, workspace)), sizeOf, MOST_READ_AHEAD),
    ),
    suspectsOf(rules, sidesOf(workspace)),
    pathsInHistory(today, docs, history),
    rules.has('coverage/missing-entry') ? contentsInHistory(docs, history) : [],
    openTimeline(history),
  ]);

  const found = new Map<DriftRule, Stale[]>([
    ['stale/path', paths],
    ['coverage/missing-entry', contents],
  ]);

  const leadsIn = leadFinder(suspects, history);
  for await (const { id, files } of patches) {
    const step = timeline(id);
    if (!step) continue;
    for (const [check, leads] of groupBy(await leadsIn(step, files), (lead) => lead.check)) {
      const stale = await checkCommit(step, check, leads, sidesOf(workspace), history);
      getOrCreate(found, check, () => []).push(...stale);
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

async function suspectsOf(rules: ReadonlySet<string>, { surface, docs }: Sides): Promise<SuspectOfCheck[]> {
  const checks = (Object.keys(DRIFT_CHECKS) as Check[]).filter((id) => rules.has(id));
  const ofEach = checks.map(async (check) =>
    (await DRIFT_CHECKS[check].suspects(surface, docs)).map((suspect) => ({ ...suspect, check })),
  );
  return (await Promise.all(ofEach)).flat();
}

/** Runs a check on a commit as on a pull request, but only for the files that its leads name. */
async function checkCommit(
  { commit, sides, pathToday }: Step,
  check: Check,
  leads: readonly Lead[],
  { surface: today, docs }: Sides,
  history: History,
): Promise<Stale[]> {
  const { files } = commit;
  const paths = new Set(leads.map(({ path }) => path));
  const relevant = files.filter(({ previousPath }) => paths.has(previousPath));
  // A file that did not parse years ago is nothing to act on, so notes are dropped.
  const transition: Transition = {
    ...sides(),
    today,
    docs,
    files,
    relevant,
    pathToday,
    note: () => undefined,
  };
  const stale = await filterAsync(await DRIFT_CHECKS[check].find(transition), ({ mention }) =>
    stoodBefore(history, commit.id, mention),
  );
  return stale.map((finding) => dated(finding, commit));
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
