import { getOrCreate } from '../base/collections.js';
import { compareText } from '../base/paths.js';
import { parseCode } from '../code/syntax.js';
import { claimFinder, claimsOf, coveringPatterns, type Claim } from '../impact/claims.js';
import { changedSymbols } from '../impact/touch.js';
import { parseWaivers, waiverFor } from '../impact/waivers.js';
import { findMessages, readRevision, type Commit, type CommitFile } from '../repo/history.js';
import type { Workspace } from '../workspace/workspace.js';
import type { History } from './history.js';

/** A doc whose claimed code has moved on without it. */
export interface LaggingDoc {
  doc: string;
  /** How many commits changed that code since the doc last changed or was waived. */
  commits: number;
  files: string[];
  /** The first of those commits. */
  since: { commit: string; date: string };
}

/** Telling a change of meaning from one of comments takes two parses. Past this count, the rank is clear without. */
const EXACT_COMMITS = 20;

/** The most commits first. */
export async function laggingDocs(workspace: Workspace, history: History): Promise<LaggingDoc[]> {
  const claims = await claimsOf(workspace);
  if (claims.claims.length === 0) return [];
  const claimsOn = claimFinder(claims);
  const commits = await history.commits;
  const messages = await findMessages(
    history.repository,
    history.head,
    new Set(commits.map(({ id }) => id)),
    'Docs-Reviewed:',
  );

  /** The docs not yet seen to change, going back in time, by the name that they had then. */
  const open = new Map(claims.claims.map(({ doc }) => [doc, doc]));
  const waiting = new Set(open.keys());
  const lagging = new Map<string, { commits: Set<Commit>; files: Set<string> }>();
  for (const commit of commits) {
    const waivers = parseWaivers(messages.get(commit.id) ?? '', '');
    for (const [name, doc] of waivers.length > 0 ? open : [])
      if (waiverFor(waivers, name)) waiting.delete(doc);
    for (const { path, previousPath, before, after } of commit.files) {
      const doc = open.get(path);
      if (doc === undefined) continue;
      open.delete(path);
      if (before === after) open.set(previousPath, doc);
      else waiting.delete(doc);
    }
    if (waiting.size === 0) break;

    for (const file of commit.files) {
      for (const claim of new Set([...claimsOn(file.path), ...claimsOn(file.previousPath)])) {
        const isExact = (lagging.get(claim.doc)?.commits.size ?? 0) < EXACT_COMMITS;
        if (!waiting.has(claim.doc) || !(await counts(history, claim, file, isExact))) continue;
        const entry = getOrCreate(lagging, claim.doc, () => ({
          commits: new Set<Commit>(),
          files: new Set<string>(),
        }));
        entry.commits.add(commit);
        entry.files.add(file.path);
      }
    }
  }
  return [...lagging]
    .map(([doc, entry]) => {
      const { id = '', date = '' } = [...entry.commits].at(-1) ?? {};
      return {
        doc,
        commits: entry.commits.size,
        files: [...entry.files].sort(),
        since: { commit: id, date },
      };
    })
    .sort((a, b) => b.commits - a.commits || compareText(a.doc, b.doc));
}

async function counts(
  { repository }: History,
  claim: Claim,
  file: CommitFile,
  isExact: boolean,
): Promise<boolean> {
  const symbols = [file.path, file.previousPath].flatMap((name) =>
    coveringPatterns(claim, name).map(({ symbol }) => symbol),
  );
  if (symbols.includes(undefined) && (!isExact || file.status !== 'modified')) return true;
  const [before, after] = await Promise.all(
    [file.before, file.after].map(async (id) =>
      parseCode(file.path, (await readRevision(repository, id)) ?? ''),
    ),
  );
  return !before || !after || changedSymbols(before, after, symbols) !== undefined;
}
