import { filterAsync, getOrCreate, groupBy, mapAsync, once } from '../base/collections.js';
import { ancestorsOf, extensionOf, nameOf } from '../base/paths.js';
import { readAhead } from '../base/read-ahead.js';
import { roleOf } from '../code/files.js';
import { DRIFT_CHECKS, oncePerPlace, type DriftRule } from '../drift/checks.js';
import { openDocs, type Docs } from '../drift/docs.js';
import { stalePaths, type LostPath } from '../drift/paths.js';
import type { Stale } from '../drift/stale.js';
import type { Suspect, Transition } from '../drift/transition.js';
import { readPatches, type Commit, type Patch } from '../repo/history.js';
import { foldersOf } from '../repo/lookup.js';
import { isAboutThePast } from '../statements/context.js';
import { pathMentions } from '../statements/paths.js';
import type { Mention } from '../statements/statement.js';
import { mayOffer } from '../surface/scope.js';
import { createSurfaceCache, openSurface, type Surface, type SurfaceCache } from '../surface/surface.js';
import type { Workspace } from '../workspace/workspace.js';
import type { History } from './history.js';
import { leadFinder } from './leads.js';
import { shownBefore } from './shown.js';
import { openTimeline, type Timeline } from './timeline.js';

// A check asks which docs state what a change altered. An audit starts from the other end: it asks what the docs
// state that today's code does not bear out, finds the commits that touched those words, and checks each of them.

type Check = keyof typeof DRIFT_CHECKS;

interface Lead extends Suspect {
  check: Check;
  /** How many more commits are worth checking for it. */
  tries: number;
}

/** The last trace of a name to go may be a use or a comment, so earlier commits are tried too. */
const TRIES = 4;
/** Of files of the past. Commits that are close share most of them. */
const MOST_VERSIONS_KEPT = 100;
/** Characters of patches. */
const MOST_READ_AHEAD = 40_000_000;

const sizeOf = ({ files }: { files: Patch[] }): number =>
  files.reduce((sum, { removed, added }) => sum + removed.length + added.length, 0);

export async function staleInHistory(
  workspace: Workspace,
  history: History,
  rules: ReadonlySet<string>,
): Promise<Map<DriftRule, Stale[]>> {
  const [today, docs] = [openSurface(workspace.snapshot), openDocs(workspace)];
  const checks = (Object.keys(DRIFT_CHECKS) as Check[]).filter((check) => rules.has(check));
  // Git writes the patches while the docs and the code are parsed.
  const patches = readAhead(history.guarded(patchesOf(history, workspace)), sizeOf, MOST_READ_AHEAD);
  const leads: Lead[] = [];
  for (const check of checks) {
    const suspects = (await DRIFT_CHECKS[check].suspects(today, docs)).filter(
      ({ shown }) => !shown.every(isAboutThePast),
    );
    for (const same of groupBy(suspects, ({ word, sign, file }) => [word, sign, file].join('\0')).values()) {
      if (same[0]) leads.push({ ...same[0], shown: same.flatMap(({ shown }) => shown), check, tries: TRIES });
    }
  }

  const found = new Map<DriftRule, Stale[]>([['stale/path', await historicPaths(today, docs, history)]]);
  const timeline = await openTimeline(history);
  const leadsIn = leadFinder(leads);
  let cache = createSurfaceCache();
  for await (const { id, files } of patches) {
    const commit = timeline.moveTo(id);
    const todayOf = (path: string): string =>
      timeline.pathToday(commit?.files.find(({ previousPath }) => previousPath === path)?.path ?? path);
    const touched = files.map((patch) => ({
      patch,
      leads: leadsIn(patch, todayOf(patch.path)).filter(({ tries }) => tries > 0),
    }));
    if (!commit || touched.every((file) => file.leads.length === 0)) continue;
    if (cache.texts.size > MOST_VERSIONS_KEPT) cache = createSurfaceCache();
    for (const [check, stale] of await checkCommit(commit, touched, {
      timeline,
      cache,
      today,
      docs,
      history,
      todayOf,
    }))
      getOrCreate(found, check, () => []).push(...stale);
  }
  return new Map([...found].map(([rule, stale]) => [rule, oncePerPlace(stale)]));
}

/** The patches of the files that offer something. Each pathspec slows git down, so it gets only those that it needs. */
async function* patchesOf(
  { repository, head, commits }: History,
  { snapshot }: Workspace,
): ReturnType<typeof readPatches> {
  const everChanged = new Set(
    (await commits).flatMap(({ files }) => files.map(({ previousPath }) => previousPath)),
  );
  const wanted = new Set([...everChanged].filter((path) => mayOffer(path, snapshot)));
  const pathspecs = new Set(
    [...wanted].map((path) =>
      roleOf(path) === 'product' && extensionOf(path) ? `*.${extensionOf(path)}` : `*${nameOf(path)}`,
    ),
  );
  if (pathspecs.size > 0) yield* readPatches(repository, head, [...pathspecs], (path) => wanted.has(path));
}

interface Scene {
  timeline: Timeline;
  cache: SurfaceCache;
  today: Surface;
  docs: Docs;
  history: History;
  todayOf: (path: string) => string;
}

async function checkCommit(
  commit: Commit,
  touched: readonly { patch: Patch; leads: Lead[] }[],
  { timeline, cache, today, docs, history, todayOf }: Scene,
): Promise<[Check, Stale[]][]> {
  const surfaces = once(() => {
    const { before, after } = timeline.sides();
    return { base: openSurface(before, cache), head: openSurface(after, cache) };
  });
  const wasShown = (mention: Mention): Promise<boolean> => shownBefore(history, commit.id, mention);

  const followed = new Set<Lead>();
  const relevant = new Set<string>();
  for (const { patch, leads } of touched) {
    const file = commit.files.find(({ previousPath }) => previousPath === patch.path);
    for (const lead of leads) {
      // With no file to go by, a word that stays in the file is taken to be still defined.
      const mustLeave = lead.file === undefined && !lead.inManifest && lead.sign !== 'moved';
      if (
        mustLeave &&
        new RegExp(
          `(?<![\\w$])${lead.word.replaceAll('$', '\\$')}(?![\\w$-])(?<!^\\s*(?:#|//|\\*).*)`,
          'm',
        ).test(await surfaces().head.text(file?.path ?? ''))
      )
        continue;
      if ((await mapAsync(lead.shown, wasShown)).includes(true)) {
        followed.add(lead);
        relevant.add(patch.path);
      } else lead.tries = 0;
    }
  }

  const transition: Transition = {
    ...surfaces(),
    today,
    docs,
    files: commit.files,
    relevant: commit.files.filter(({ previousPath }) => relevant.has(previousPath)),
    pathToday: todayOf,
    // A file that did not parse years ago is nothing to act on.
    note: () => undefined,
  };
  const results: [Check, Stale[]][] = [];
  for (const [check, leads] of groupBy(followed, (lead) => lead.check)) {
    const stale: Stale[] = [];
    for (const finding of await DRIFT_CHECKS[check].find(transition)) {
      if (!isAboutThePast(finding.mention) && (await wasShown(finding.mention)))
        stale.push(dated(finding, commit));
    }
    for (const lead of leads)
      lead.tries = lead.shown.some(({ range }) =>
        stale.some(({ mention }) => mention.range.line === range.line),
      )
        ? 0
        : lead.tries - 1;
    results.push([check, stale]);
  }
  return results;
}

function dated<T extends { cause: Stale['cause'] }>(loss: T, { id, date }: Commit): T {
  return { ...loss, cause: { ...loss.cause, commit: id, date } };
}

async function historicPaths(today: Surface, docs: Docs, history: History): Promise<Stale[]> {
  const { snapshot } = today;
  const exists = (path: string): boolean => snapshot.entries.has(path) || foldersOf(snapshot).has(path);
  const mentions = (await docs.matching(() => true)).flatMap((document) => pathMentions(document, snapshot));
  const missing = new Set(
    mentions.flatMap(({ readings }) => readings.map(({ path }) => path)).filter((path) => !exists(path)),
  );
  const bareNames = new Set(mentions.map(({ written }) => written));

  const losses = new Map<string, LostPath>();
  /** Where each file that was renamed is today. */
  const renamed = new Map<string, string>();
  for (const commit of await history.commits) {
    for (const { status, path, previousPath } of commit.files) {
      if (status !== 'deleted' && status !== 'renamed') continue;
      const now = status === 'renamed' ? (renamed.get(path) ?? path) : undefined;
      if (now !== undefined) renamed.set(previousPath, now);
      const isNamed = (name: string): boolean =>
        missing.has(name) || (name === previousPath && bareNames.has(nameOf(name)) && !exists(name));
      for (const name of [previousPath, ...ancestorsOf(previousPath)].filter(
        (name) => isNamed(name) && !losses.has(name),
      )) {
        const renamedTo = name === previousPath && now !== undefined && exists(now) ? now : undefined;
        losses.set(name, dated({ name, cause: { file: name }, renamedTo }, commit));
      }
    }
  }
  return filterAsync(
    await stalePaths(today, docs, losses),
    async ({ mention, cause }) =>
      !isAboutThePast(mention) && shownBefore(history, cause.commit ?? '', mention),
  );
}
