// The library. All that is exported here is kept for good.
import { readFileSync } from 'node:fs';
import { decodeText, normalizeText } from './base/decode.js';
import { messageOf, UserError } from './base/errors.js';
import { check } from './check/check.js';
import { matchPaths } from './check/paths.js';
import { validateDocument } from './check/profiles.js';
import type { Finding, Report } from './check/report.js';
import { openSession, type Session } from './check/session.js';
import { isProfilePath } from './config/shared/library.js';
import { graphOf, type Graph } from './impact/graph.js';
import { impactOfFile, sliceOf, type FileImpact, type Slice } from './impact/neighbours.js';
import type { Document } from './markdown/document.js';
import { toPlain } from './markdown/parse.js';
import { createReader } from './markdown/reader.js';
import { findProfile } from './profile/find.js';
import { parseProfile } from './profile/parse.js';
import { openRepository } from './repo/repository.js';
import { select } from './repo/selection.js';
import { dialectOf } from './workspace/workspace.js';

export { UserError };
export type { Document, FileImpact, Finding, Graph, Report, Slice };

/** A profile that is known to be valid. It is plain data. */
export interface Profile {
  readonly name: string;
  readonly text: string;
}

export interface RepositoryOptions {
  /** Any folder of the repository. The default is the current one. */
  cwd?: string;
  /** A commit to read in place of the work tree. */
  head?: string;
  /** The config, from the repository root. */
  config?: string;
  /** For the cache and the token of shared sources. Nothing is read from `process.env` unless it is passed here. */
  env?: Readonly<Record<string, string | undefined>>;
}

export interface CheckOptions extends RepositoryOptions {
  /** Check the change since the merge base with this. */
  base?: string;
  /** Report on these files, folders or globs only, from the repository root. */
  paths?: readonly string[];
  strict?: boolean;
}

/** Parses Markdown to plain data, which survives JSON. Bytes may be in any common encoding. */
export async function parse(source: string | Uint8Array, path = 'document.md'): Promise<Document> {
  const text = typeof source === 'string' ? normalizeText(source) : decodeText(Buffer.from(source));
  if (text === undefined) throw new UserError(`${path} is not text`);
  return toPlain(await (await createReader({ threads: 1 }))(path, text, dialectOf(path, undefined)));
}

/** A bundled profile by its name, or one on disk by its path. */
export async function loadProfile(nameOrPath: string): Promise<Profile> {
  const read = (): string => {
    try {
      return decodeText(readFileSync(nameOrPath)) ?? '';
    } catch (error) {
      throw new UserError(`the profile ${nameOrPath} cannot be read: ${messageOf(error)}`);
    }
  };
  const { name, text } = isProfilePath(nameOrPath)
    ? parseProfile(read(), nameOrPath)
    : await findProfile(undefined, nameOrPath);
  return { name, text };
}

/** Holds one document to one profile. It passes unless there is an error. */
export async function validate(
  document: Document,
  profile: Profile,
): Promise<{ passed: boolean; findings: Finding[] }> {
  const findings = await validateDocument(document, parseProfile(profile.text, `${profile.name}.yml`));
  return { passed: findings.every(({ severity }) => severity !== 'error'), findings };
}

/** What `docgate check --format json` prints. */
export async function checkRepository(options: CheckOptions = {}): Promise<Report> {
  const session = await open(options);
  return check(session, {
    strict: options.strict,
    only: options.paths && matchPaths(session.workspace, options.paths),
  });
}

/** How the documents link to each other. */
export async function graph(options: RepositoryOptions = {}): Promise<Graph> {
  return graphOf((await open(options)).workspace);
}

/** The docs that a change to a doc, a code file or a folder affects. */
export async function impact(path: string, options: RepositoryOptions = {}): Promise<FileImpact> {
  return impactOfFile((await open(options)).workspace, path);
}

/** The docs to read for a path or an ID, following `depth` links. */
export async function slice(
  query: string,
  options: RepositoryOptions & { depth?: number } = {},
): Promise<Slice> {
  return sliceOf((await open(options)).workspace, query, options.depth ?? 2);
}

async function open({ cwd = '.', base, head, config, env }: CheckOptions): Promise<Session> {
  const repository = await openRepository(cwd);
  return openSession(repository, await select(repository, { base, head }), {
    env,
    config: config === undefined ? undefined : { path: config },
  });
}
