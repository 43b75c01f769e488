import { mapAsync, toArray, valueAt } from '../base/collections.js';
import { parseData } from '../base/data.js';
import { unlessUserError } from '../base/errors.js';
import { compileGlob } from '../base/glob.js';
import { ancestorsOf, joinInside } from '../base/paths.js';
import type { Config } from '../config/schema.js';
import { pathsMatching, peekText } from '../repo/lookup.js';
import type { Snapshot } from '../repo/snapshot.js';
import { readScope } from './dialects.js';
import type { AgentFile } from './files.js';
import { readHeader } from './header.js';
import { withImports } from './imports.js';
import { SHARED_FILE, type Agent } from './table.js';

export interface Load {
  path: string;
  bytes: number;
  /** At the start of every session, on working in `folder`, or when its scope applies. */
  when: 'always' | 'folder' | 'scoped';
  folder?: string;
  importedBy?: string;
}

/** What one agent loads. */
export interface Budget {
  agent: Agent['name'];
  files: Load[];
  /** What every session starts with. */
  bytes: number;
  /** At four bytes to a token. */
  tokens: number;
  /** The folder in which it loads most, with what all the folders above it add. */
  deepest?: { folder: string; bytes: number };
  limit?: number;
}

export async function budgetOf(
  snapshot: Snapshot,
  config: Config['agents'],
  found: readonly AgentFile[],
  agent: Agent,
): Promise<Budget> {
  const custom = (config.files[agent.name] ?? []).map(compileGlob);
  const isDropped = (path: string): boolean =>
    custom.findLast((glob) => glob.matches(path))?.negated === true;
  const exists = (path: string): boolean => snapshot.entries.has(path) && !isDropped(path);
  const added = custom.flatMap((glob) => (glob.negated ? [] : pathsMatching(snapshot, glob)));
  const homeOf = (path: string): string => (agent.nested ? (ancestorsOf(path)[0] ?? '') : '');

  const mainIn = (folder: string): string[] => {
    const names = folder === '' ? agent.main : (agent.nested ?? []);
    const own = [
      ...names.map((name) => joinInside(folder, name) ?? ''),
      ...added.filter((path) => homeOf(path) === folder),
    ].filter(exists);
    // Claude Code falls back on the shared file.
    const fallback =
      agent.name === 'claude' && own.length === 0
        ? [joinInside(folder, SHARED_FILE) ?? ''].filter(exists)
        : [];
    return agent.firstOnly ? own.slice(0, 1) : [...own, ...fallback];
  };
  const folders = [
    ...new Set([
      ...found.filter(({ role }) => role === 'main').map(({ home }) => home),
      ...added.map(homeOf),
    ]),
  ]
    .filter(Boolean)
    .sort();
  const rules = await mapAsync(
    found.filter((file) => file.agent === agent && file.role === 'rule' && exists(file.path)),
    async ({ path, home }) => {
      const scope =
        agent.rules &&
        readScope(agent.rules.dialect, readHeader((await peekText(snapshot, path)) ?? '').data);
      return {
        path,
        when: scope?.apply === 'always' && home === '' ? ('always' as const) : ('scoped' as const),
      };
    },
  );
  const starts: Omit<Load, 'bytes'>[] = [
    ...[...mainIn(''), ...(await listedFiles(snapshot, agent)).filter(exists)].map((path) => ({
      path,
      when: 'always' as const,
    })),
    ...rules.filter(({ when }) => when === 'always'),
    ...folders.flatMap((folder) => mainIn(folder).map((path) => ({ path, when: 'folder' as const, folder }))),
    ...rules.filter(({ when }) => when === 'scoped'),
  ];

  const files = new Map<string, Load>();
  for (const start of starts) {
    for (const { path, text, chain } of await withImports(snapshot, start.path, agent)) {
      if (!files.has(path) && chain.length <= (agent.imports?.depth ?? 0))
        files.set(path, { ...start, path, bytes: Buffer.byteLength(text), importedBy: chain.at(-1) });
    }
  }
  const byFolder = new Map<string, number>();
  for (const { when, folder = '', bytes } of files.values())
    if (when !== 'scoped') byFolder.set(folder, (byFolder.get(folder) ?? 0) + bytes);
  const [deepest] = [...byFolder.keys()]
    .filter(Boolean)
    .map((folder) => ({ folder, bytes: bytesIn(byFolder, folder) }))
    .sort((a, b) => b.bytes - a.bytes);
  const bytes = byFolder.get('') ?? 0;
  const limit = config.limits[agent.name] ?? (await configuredLimit(snapshot, agent)) ?? agent.limits?.total;
  return {
    agent: agent.name,
    files: [...files.values()],
    bytes,
    tokens: Math.ceil(bytes / 4),
    deepest,
    limit,
  };
}

/** What is loaded in a folder, given what each folder adds. */
export function bytesIn(added: ReadonlyMap<string, number>, folder: string): number {
  return [folder, ...ancestorsOf(folder)].reduce((sum, each) => sum + (added.get(each) ?? 0), 0);
}

async function settingOf(snapshot: Snapshot, files: readonly string[], key: string): Promise<unknown> {
  const file = files.find((name) => snapshot.entries.has(name));
  const read = async (name: string): Promise<unknown> =>
    parseData((await peekText(snapshot, name)) ?? '', name).value;
  return file && valueAt(await unlessUserError(read(file), undefined), key.split('.'));
}

/** The files that an agent's own settings tell it to load. */
export async function listedFiles(snapshot: Snapshot, { listing }: Agent): Promise<string[]> {
  const patterns = toArray((listing && (await settingOf(snapshot, listing.files, listing.key))) ?? []);
  return unlessUserError(
    mapAsync(patterns, (pattern) =>
      typeof pattern === 'string' && pattern ? pathsMatching(snapshot, compileGlob(pattern)) : [],
    ).then((lists) => lists.flat()),
    [],
  );
}

async function configuredLimit(snapshot: Snapshot, { mcp }: Agent): Promise<number | undefined> {
  const limit =
    mcp?.shape === 'codex' ? await settingOf(snapshot, mcp.files, 'project_doc_max_bytes') : undefined;
  return typeof limit === 'number' ? limit : undefined;
}
