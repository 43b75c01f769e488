import { readHeader, splitGlobs, type Header } from '../../agents/header.js';
import { readServer, type Server } from '../../agents/mcp.js';
import type { McpFile } from '../../agents/table.js';
import { isRecord, toArray } from '../../base/collections.js';
import { parseData } from '../../base/data.js';
import { UserError } from '../../base/errors.js';
import { folderOf } from '../../base/paths.js';
import { agentNamed, type AgentName, type Slot } from '../../config/agents.js';
import { pathsWithin, readText } from '../../repo/lookup.js';
import type { Snapshot } from '../../repo/snapshot.js';
import { scopeData, trimLines, type Item, type Kind } from '../item.js';

export interface Found extends Item {
  /** Whose file it was. Items of one agent, or of another tool's source, are never the same item. */
  agent?: AgentName;
  /** Sync wrote it, so its name is that of its source. */
  generated?: boolean;
}

/** Reads one tool's source. `find` gives its entry file or folder, if the repository has one. */
export interface Importer {
  find(snapshot: Snapshot): string | undefined;
  read(entry: string, into: Collector): Promise<void>;
}

export const firstOf =
  (...paths: string[]): Importer['find'] =>
  (snapshot) =>
    paths.find((path) => pathsWithin(snapshot, path).length > 0);

export const textOf = (value: unknown): string | undefined =>
  typeof value === 'string' && value.trim() ? value.trim() : undefined;
export const recordOf = (value: unknown): Record<string, unknown> => (isRecord(value) ? value : {});

/** A name that is safe as that of a file. */
export function fileName(text: string): string {
  return (
    text
      .split('/')
      .map((part) => part.replace(/[^\p{L}\p{N}._-]+/gu, '-').replace(/^[.-]+|-+$/g, ''))
      .filter(Boolean)
      .join('/') || 'unnamed'
  );
}

/** What an import has gathered, with the readers that importers share. */
export class Collector {
  readonly items: Found[] = [];
  /** By their name in the source folder. */
  readonly files = new Map<string, Buffer | string>();
  readonly servers = new Map<string, Server>();
  readonly targets = new Set<AgentName>();
  readonly slots: Record<string, Partial<Slot>> = {};
  /** More for `agents` in the config. */
  readonly config: Record<string, unknown> = {};
  /** What could not be carried. */
  readonly lost = new Set<string>();

  constructor(readonly snapshot: Snapshot) {}

  lose(origin: string, what: string): void {
    this.lost.add(`${origin}: ${what}`);
  }

  /** Says which keys of `data` are not among `known`. */
  loseKeys(origin: string, data: Record<string, unknown>, known: string, where = ''): void {
    const others = Object.keys(data).filter(
      (key) => !known.split(' ').includes(key) && (data[key] ?? '') !== '',
    );
    if (others.length > 0) this.lose(origin, `${others.join(', ')}${where && ` of ${where}`}`);
  }

  add(kind: Kind, name: string, data: Record<string, unknown>, text: string, origin: string): void {
    const defined = Object.entries(data).filter(([, value]) => (value ?? undefined) !== undefined);
    if (text.trim())
      this.items.push({
        kind,
        name: fileName(name),
        data: Object.fromEntries(defined),
        text: trimLines(text),
        origin,
      });
  }

  addRule(
    name: string,
    scope: { paths?: unknown; description?: unknown; apply?: string },
    more: Record<string, unknown>,
    text: string,
    origin: string,
  ): void {
    const paths =
      scope.apply === 'always'
        ? []
        : splitGlobs(scope.paths).filter((path, _, all) => all.length > 1 || !/^\*\*(?:\/\*)?$/.test(path));
    const description = textOf(scope.description);
    const apply =
      paths.length > 0
        ? 'paths'
        : scope.apply === 'manual'
          ? 'manual'
          : scope.apply === 'auto'
            ? description
              ? 'auto'
              : 'manual'
            : 'always';
    this.add('rule', name, { ...scopeData({ apply, paths, description }), ...more }, text, origin);
  }

  /** The other files of a skill's folder. */
  async addAssets(skillFile: string, name: string): Promise<void> {
    const folder = folderOf(skillFile);
    for (const path of this.filesIn(folder, /./).filter((each) => each !== skillFile)) {
      const target = `skills/${name}${path.slice(folder.length)}`;
      if (!this.files.has(target)) this.files.set(target, await this.snapshot.read(path));
    }
  }

  /** From a mapping by name, or a list of servers that each have one. */
  addServers(servers: unknown, origin: string, shape?: McpFile['shape']): void {
    const named = Array.isArray(servers)
      ? servers.map((each) => [String(recordOf(each).name), each] as const)
      : Object.entries(recordOf(servers));
    for (const [name, written] of named) {
      const { server, unread } = readServer(recordOf(written), shape);
      const known = this.servers.get(name);
      if (!server.command === !server.url)
        this.lose(origin, `the server "${name}", which needs either a command or a URL`);
      else if (!known) this.servers.set(name, server);
      else if (
        JSON.stringify(known).replace(/"type":"sse",/, '') !==
        JSON.stringify(server).replace(/"type":"sse",/, '')
      )
        this.lose(origin, `its own, different version of the server "${name}"`);
      this.loseKeys(
        origin,
        Object.fromEntries(unread.map((key) => [key, true])),
        'name description',
        `the server "${name}"`,
      );
    }
  }

  /** Our names for another tool's targets. */
  agents(written: unknown, origin: string): AgentName[] | undefined {
    const names = toArray(written ?? []).flatMap((each) =>
      isRecord(each) ? Object.keys(each) : splitGlobs(each),
    );
    const known = names.flatMap((name) => {
      const agent = /^agents(?:[-_.]?md)?$/i.test(name) ? 'codex' : agentNamed(name.replace(/[-_.]md$/i, ''));
      if (!agent) this.lose(origin, `the target "${name}", which docgate does not write for`);
      return agent ?? [];
    });
    return names.length > 0 ? [...new Set(known)] : undefined;
  }

  addTargets(written: unknown, origin: string): void {
    for (const name of this.agents(written, origin) ?? []) this.targets.add(name);
  }

  filesIn(folder: string, pattern = /\.md$/i): string[] {
    return pathsWithin(this.snapshot, folder).filter(
      (path) => pattern.test(path) && this.snapshot.entries.get(path)?.kind === 'file',
    );
  }

  async text(path: string): Promise<string> {
    const text = await readText(this.snapshot, path);
    if (text === undefined) throw new UserError(`${path} does not exist`);
    return text;
  }

  /** The first of some data files that exists, or nothing. */
  async data(...paths: string[]): Promise<{ path: string; value: Record<string, unknown> }> {
    const path = paths.find((each) => this.snapshot.entries.has(each));
    const value = path === undefined ? undefined : parseData(await this.text(path), path).value;
    if (value !== undefined && !isRecord(value))
      throw new UserError('the file must hold a mapping', { place: { file: path ?? '', line: 1 } });
    return { path: path ?? paths[0] ?? '', value: value ?? {} };
  }

  /** A Markdown file of another tool's source. Bare globs are let through, since such files are often copied from Cursor's. */
  async markdown(path: string): Promise<Header> {
    const header = readHeader(await this.text(path));
    const { invalid, unseen } = header;
    if (unseen === 'unclosed')
      throw new UserError('the frontmatter is never closed', { place: { file: path, line: 1 } });
    if (invalid && !/alias/.test(invalid.message))
      throw new UserError(invalid.message, { place: { file: path, line: invalid.line } });
    return header;
  }
}
