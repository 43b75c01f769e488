import { groupBy } from '../base/collections.js';
import { reach, readingOrder } from '../base/digraph.js';
import { UserError } from '../base/errors.js';
import { suggest } from '../base/nearest.js';
import { compareText, isWithin } from '../base/paths.js';
import { escapeRegex } from '../base/regex.js';
import { pathsWithin } from '../repo/lookup.js';
import { readDocuments, type Workspace } from '../workspace/workspace.js';
import { claimFinder, claimsOf } from './claims.js';
import { graphOf, referencesOf } from './graph.js';

/** The docs that a change to one file or folder may affect. */
export interface FileImpact {
  changedFile: string;
  /** Those that claim it, or link to it that many times. */
  directlyAffected: { file: string; references: number; claims: boolean }[];
  /** Those that link to an affected doc. `via` is the directly affected one that they lead to. */
  transitivelyAffected: { file: string; via: string }[];
  readingOrder: string[];
}

/** The docs that claim a file, or anything in a folder. The file need not exist yet. */
async function docsClaiming(workspace: Workspace, path: string): Promise<string[]> {
  const claimsOn = claimFinder(await claimsOf(workspace));
  return [
    ...new Set([path, ...pathsWithin(workspace.snapshot, path)].flatMap(claimsOn).map(({ doc }) => doc)),
  ].sort();
}

async function directlyAffected(workspace: Workspace, path: string): Promise<FileImpact['directlyAffected']> {
  const claiming = await docsClaiming(workspace, path);
  if (claiming.length === 0 && pathsWithin(workspace.snapshot, path).length === 0)
    throw new UserError(`${path} is not in this repository`, { hint: suggest(path, workspace.documents) });
  const links = (await referencesOf(workspace)).filter(
    ({ source, target }) => isWithin(target, path) && !isWithin(source, path),
  );
  const bySource = groupBy(links, ({ source }) => source);
  return [...new Set([...claiming, ...bySource.keys()])]
    .sort()
    .map((file) => ({ file, references: bySource.get(file)?.length ?? 0, claims: claiming.includes(file) }));
}

export async function impactOfFile(workspace: Workspace, path: string): Promise<FileImpact> {
  const [direct, { edges }] = await Promise.all([directlyAffected(workspace, path), graphOf(workspace)]);
  const incoming = groupBy(edges, ({ target }) => target);
  const linkers = (file: string): string[] =>
    (incoming.get(file) ?? []).map(({ source }) => source).filter((source) => !isWithin(source, path));
  const reached = reach(
    direct.map(({ file }) => file),
    linkers,
  );

  const origins = new Map<string, string>();
  for (const [file, from] of reached) if (from !== undefined) origins.set(file, origins.get(from) ?? from);
  return {
    changedFile: path,
    directlyAffected: direct,
    transitivelyAffected: [...origins]
      .map(([file, via]) => ({ file, via }))
      .sort((a, b) => compareText(a.file, b.file)),
    readingOrder: readingOrder(
      [...reached.keys()],
      edges.filter(({ source, target }) => reached.has(source) && reached.has(target)),
    ),
  };
}

export interface Slice {
  query: string;
  files: string[];
}

/** The docs to read for a doc, a code file or an ID: those that it leads to, and what they link to within `depth` steps. */
export async function sliceOf(workspace: Workspace, query: string, depth: number): Promise<Slice> {
  const outgoing = groupBy((await graphOf(workspace)).edges, ({ source }) => source);
  const reached = reach(
    await startsOf(workspace, query),
    (file) => (outgoing.get(file) ?? []).map(({ target }) => target),
    depth,
  );
  return { query, files: [...reached.keys()].sort() };
}

async function startsOf(workspace: Workspace, query: string): Promise<string[]> {
  if (workspace.documents.includes(query)) return [query];
  if (pathsWithin(workspace.snapshot, query).length > 0 || /\/|\.md$/.test(query)) {
    const inside = workspace.documents.filter((doc) => isWithin(doc, query));
    return [...inside, ...(await directlyAffected(workspace, query)).map(({ file }) => file)];
  }
  const word = new RegExp(`(?<![\\w-])${escapeRegex(query)}(?![\\w-])`);
  const holders = await readDocuments(workspace, workspace.documents, (text) => word.test(text));
  if (holders.length === 0)
    throw new UserError(`"${query}" is neither a path in this repository nor an ID in its docs`);
  const inTables = holders.filter(({ tables }) =>
    tables.some(({ rows }) => rows.some(({ cells }) => cells.some(({ text }) => text === query))),
  );
  return (inTables.length > 0 ? inTables : holders).map(({ path }) => path);
}
