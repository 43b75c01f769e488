import { SOURCE_FOLDER } from '../../agents/files.js';
import { AGENTS } from '../../agents/table.js';
import { UserError } from '../../base/errors.js';
import { AGENT_NAMES } from '../../config/agents.js';
import { filesOnDisk, readFromDisk } from '../../repo/disk.js';
import { pathsWithin } from '../../repo/lookup.js';
import type { Repository } from '../../repo/repository.js';
import { overlaySnapshot } from '../../repo/snapshot.js';
import type { Workspace } from '../../workspace/workspace.js';
import { pathInSource } from '../source.js';
import { agmd } from './agmd.js';
import { alignTrue } from './aligntrue.js';
import { Collector, type Importer } from './collector.js';
import { aiRulez, stdagent } from './folders.js';
import { mergeIntoSource } from './merge.js';
import { importNative } from './native.js';
import { promptFolder } from './prompt-folder.js';
import { promptrek } from './promptrek.js';
import { promptScript } from './promptscript/index.js';

const IMPORTERS: Record<string, Importer | undefined> = {
  promptscript: promptScript,
  promptrek,
  stdagent,
  aligntrue: alignTrue,
  agmd,
  'ai-rulez': aiRulez,
  prompt: promptFolder,
};

/** How a path that the user gave tells its tool. */
const BY_PATH = {
  promptscript: /\.prs$|promptscript\.ya?ml$/,
  promptrek: /promptrek\.ya?ml$/,
  stdagent: /\.stdai$/,
  aligntrue: /\.aligntrue$/,
  agmd: /directives\.md$/,
  'ai-rulez': /\.ai-rulez$/,
  prompt: /\.prompt$/,
};

/** Git is told to ignore these, or should be. */
const PERSONAL_FILES = [...AGENTS.flatMap(({ personal }) => personal ?? []), 'directives.local.md'];

export interface Imported {
  from: string;
  /** By repository path. */
  files: Map<string, Buffer | string>;
  /** For `agents` in the config. */
  config: Record<string, unknown>;
  lost: string[];
}

/** Works out what an import would add to the source. Writes nothing. A malformed original is a `UserError` with its line. */
export async function planImport(
  { root }: Repository,
  opened: Workspace,
  choice: { from?: string; path?: string },
): Promise<Imported> {
  const unlisted = PERSONAL_FILES.filter((path) => !opened.snapshot.entries.has(path)).map(
    (path) => [path, readFromDisk(root, path) ?? null] as const,
  );
  const snapshot = overlaySnapshot(new Map(unlisted), opened.snapshot);
  const existing = new Map(
    filesOnDisk(root, SOURCE_FOLDER).map((path) => [
      path.slice(SOURCE_FOLDER.length + 1),
      readFromDisk(root, path) ?? Buffer.alloc(0),
    ]),
  );
  const { path } = choice;
  if (path !== undefined && pathsWithin(snapshot, path).length === 0)
    throw new UserError(`${path} does not exist, or git ignores it`);

  const guess =
    path === undefined
      ? (Object.keys(IMPORTERS).find((name) => IMPORTERS[name]?.find(snapshot)) ?? 'native')
      : Object.entries(BY_PATH).find(([, pattern]) => pattern.test(path))?.[0];
  const from = choice.from ?? guess;
  if (from === undefined)
    throw new UserError(`it is not clear which tool ${path ?? ''} belongs to`, {
      hint: 'Say so with --from.',
    });

  const found = new Collector(snapshot);
  const importer = IMPORTERS[from];
  const entry = path ?? importer?.find(snapshot);
  if (importer && entry !== undefined) await importer.read(entry, found);
  else if (!importer) await importNative({ ...opened, snapshot }, found, existing.size > 0);
  if (found.items.length + found.servers.size === 0 && (importer !== undefined || existing.size === 0))
    throw new UserError(
      importer ? `there is nothing to import from ${from} here` : 'there is no agent file here to import',
    );

  const files = new Map(
    [...mergeIntoSource(found, existing)].map(([name, content]) => [pathInSource(name), content]),
  );
  const targets = AGENT_NAMES.filter((name) => found.targets.has(name));
  return {
    from,
    files,
    config: { ...(targets.length > 0 && { targets }), ...found.config },
    lost: [...found.lost],
  };
}
