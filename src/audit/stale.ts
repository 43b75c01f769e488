import { filterAsync, getOrCreate, groupBy, pushAll } from '../base/collections.js';
import { ancestorsOf } from '../base/paths.js';
import { roleOf, saysItIsGenerated, SOURCE_PATHSPECS } from '../code/files.js';
import { runnerOf } from '../code/scripts.js';
import { namesIn } from '../code/spelling.js';
import type { StaleKind } from '../drift/change.js';
import { isAboutThePast, livingDocuments } from '../drift/context.js';
import { flagsFor, lostNames, type LostName } from '../drift/lost-names.js';
import { nameMentions, staleNames } from '../drift/names.js';
import { nameFinder } from '../drift/passages.js';
import { pathMentions, stalePaths } from '../drift/paths.js';
import type { Edit, Loss, Mention, Stale } from '../drift/reference.js';
import { canRun, lostScripts, scriptMentions, staleScripts, type LostScript } from '../drift/scripts.js';
import { findDead } from '../drift/survivors.js';
import type { Document } from '../markdown/document.js';
import { askGit } from '../repo/git.js';
import { readRemovals, readRevision, type Commit, type CommitFile, type Removal } from '../repo/history.js';
import { foldersOf } from '../repo/lookup.js';
import { readDocuments, type Workspace } from '../workspace/workspace.js';
import type { History } from './history.js';

// A check asks which docs show what a change removed. An audit goes the other way: it asks what the docs show that
// is not there, and looks in history for the commit that removed it.

export async function staleInHistory(
  workspace: Workspace,
  history: History,
): Promise<Record<StaleKind, Stale[]>> {
  const documents = await readDocuments(workspace, livingDocuments(workspace));
  const [name, path, script] = await Promise.all([
    historicNames(workspace, documents, history),
    historicPaths(workspace, documents, history),
    historicScripts(workspace, documents, history),
  ]);
  const confirm = (found: Stale[]): Promise<Stale[]> =>
    filterAsync(
      found,
      async ({ mention, loss }) =>
        !isAboutThePast(mention) && (await wasShown(history, mention, loss.cause.commit ?? '')),
    );
  return { name: await confirm(name), path: await confirm(path), script: await confirm(script) };
}

/** Whether the doc had the text before the commit. What was written later is about something else, or about the past. */
function wasShown(history: History, { document, written }: Mention, commit: string): Promise<boolean> {
  return getOrCreate(history.shown, [commit, document.path, written].join('\0'), async () => {
    const { repository } = history;
    const then = await readRevision(repository, `${commit}^:${document.path}`);
    if (then !== undefined) return then.includes(written);
    // The doc was moved or split since, so any doc of that day will do.
    const search = [
      'grep',
      '--quiet',
      '--fixed-strings',
      '-e',
      written,
      `${commit}^`,
      '--',
      '*.md',
      '*.mdx',
      ':!*CHANGELOG*',
      ':!*HISTORY*',
    ];
    return (await askGit(repository.root, search)) !== undefined;
  });
}

function dated<T extends Loss>(loss: T, { id, date }: Commit): T {
  return { ...loss, cause: { ...loss.cause, commit: id, date } };
}

async function editOf({ repository }: History, file: CommitFile): Promise<Edit> {
  const [before = '', after = ''] = await Promise.all(
    [file.before, file.after].map((id) => readRevision(repository, id)),
  );
  return { path: file.previousPath, before, after };
}

/** The last trace of a name to go may be a use or a comment, so this many earlier removals are tried too. */
const REMOVALS_PER_NAME = 6;

/** The same for every spelling of a name. */
const squash = (name: string): string => name.replace(/^--(?:no-)?|[-_]/g, '').toLowerCase();

async function historicNames(
  workspace: Workspace,
  documents: readonly Document[],
  history: History,
): Promise<Stale[]> {
  const mentions = documents.flatMap((document) => nameMentions(document, (name) => name.length > 2));
  const dead = await findDead(workspace.snapshot, new Set(mentions.map(({ written }) => written)));
  const shown = groupBy(
    mentions.filter((mention) => dead.has(mention.written) && !isAboutThePast(mention)),
    ({ written }) => written,
  );
  if (shown.size === 0) return [];

  const tries = new Map<string, number>();
  const losses: LostName[] = [];
  const formsOf = (name: string): string[] => [name, ...flagsFor(name)].filter((form) => shown.has(form));
  const squashed = new Set([...shown.keys()].map(squash));
  const examine = async ({ commit: id, path }: Removal, names: string[]): Promise<void> => {
    const commit = (await history.byId).get(id);
    const file = commit?.files.find(({ previousPath }) => previousPath === path);
    const predating = await filterAsync(names, async (name) => {
      for (const mention of formsOf(name).flatMap((form) => shown.get(form) ?? []))
        if (await wasShown(history, mention, id)) return true;
      return false;
    });
    if (!commit || !file || predating.length === 0) return;
    const edit = await editOf(history, file);
    for (const loss of saysItIsGenerated(edit.before) ? [] : await lostNames(edit, new Set(predating))) {
      losses.push(dated(loss, commit));
      tries.set(loss.name, Infinity);
    }
  };

  const suspects: [Removal, string[]][] = [];
  const removals = readRemovals(
    history.repository,
    history.head,
    SOURCE_PATHSPECS,
    (path) => roleOf(path) === 'product',
  );
  for await (const removal of history.guarded(removals)) {
    const kebab =
      removal.text.match(/(?<=["'`])[a-z][a-z\d]*(?:-[a-z\d]+)*(?=["'`])/g)?.map((word) => `--${word}`) ?? [];
    const names = [...new Set([...namesIn(removal.text), ...kebab.filter((flag) => shown.has(flag))])].filter(
      (name) =>
        squashed.has(squash(name)) && formsOf(name).length > 0 && (tries.get(name) ?? 0) < REMOVALS_PER_NAME,
    );
    for (const name of names) tries.set(name, (tries.get(name) ?? 0) + 1);
    if (names.length > 0) suspects.push([{ ...removal, text: '' }, names]);
  }
  for (const [removal, names] of suspects)
    await examine(
      removal,
      names.filter((name) => tries.get(name) !== Infinity),
    );
  return staleNames(workspace, losses, dead);
}

async function historicPaths(
  workspace: Workspace,
  documents: readonly Document[],
  history: History,
): Promise<Stale[]> {
  const { snapshot } = workspace;
  const exists = (path: string): boolean => snapshot.entries.has(path) || foldersOf(snapshot).has(path);
  const readings = documents
    .flatMap((document) => pathMentions(document, snapshot))
    .flatMap((mention) => mention.readings);
  const missing = new Set(readings.map(({ path }) => path).filter((path) => !exists(path)));

  const losses = new Map<string, Loss>();
  /** Where each file that was renamed is today. */
  const today = new Map<string, string>();
  for (const commit of await history.commits) {
    for (const { status, path, previousPath } of commit.files) {
      if (status !== 'deleted' && status !== 'renamed') continue;
      const now = status === 'renamed' ? (today.get(path) ?? path) : undefined;
      if (now !== undefined) today.set(previousPath, now);
      for (const name of [previousPath, ...ancestorsOf(previousPath)].filter(
        (name) => missing.has(name) && !losses.has(name),
      )) {
        const renamedTo = name === previousPath && now !== undefined && exists(now) ? now : undefined;
        losses.set(name, dated({ name, cause: { file: name }, renamedTo }, commit));
      }
    }
  }
  return stalePaths(workspace, losses);
}

async function historicScripts(
  workspace: Workspace,
  documents: readonly Document[],
  history: History,
): Promise<Stale[]> {
  const broken = await filterAsync(
    documents.flatMap(scriptMentions),
    async (mention) => !(await canRun(workspace.snapshot, mention)),
  );
  const names = new Set(broken.map(({ written }) => written));
  if (names.size === 0) return [];

  const find = nameFinder(new Set([...names].flatMap((name) => [...namesIn(name)].slice(0, 1))));
  const losses: LostScript[] = [];
  const pathspecs = ['*package.json', ':(icase)*makefile', '*.mk', ':(icase)*justfile', '*.just'];
  for await (const { commit: id, path, text } of history.guarded(
    readRemovals(history.repository, history.head, pathspecs, (file) => runnerOf(file) !== undefined),
  )) {
    const commit = find(text).length > 0 ? (await history.byId).get(id) : undefined;
    const file = commit?.files.find(({ previousPath }) => previousPath === path);
    if (commit && file)
      pushAll(
        losses,
        lostScripts(await editOf(history, file))
          .filter(({ name }) => names.has(name))
          .map((loss) => dated(loss, commit)),
      );
  }
  return staleScripts(workspace, losses);
}
