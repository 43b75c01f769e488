import { readFileSync } from 'node:fs';
import { parseData, type Data } from '../base/data.js';
import { decodeText } from '../base/decode.js';
import { codeOf, UserError, type Place } from '../base/errors.js';
import { readText } from '../repo/lookup.js';
import type { Snapshot } from '../repo/snapshot.js';
import { configSchema, type Config } from './schema.js';
import { validate } from './validate.js';

export const CONFIG_FILES: readonly string[] = [
  '.docgate.yml',
  '.docgate.yaml',
  '.github/docgate.yml',
  '.github/docgate.yaml',
];

export interface LoadedConfig {
  config: Config;
  /** Absent when the defaults are in force. */
  file?: string;
  /** Where a key of `config` was written. */
  locate: Data['locate'];
  /** What is doubtful in the config but does not stop the run. */
  warnings: { place: Place; message: string; hint?: string }[];
  /** Profiles, templates and agent sources that shared policy brings and that won, by the path they stand in for. */
  shared?: ReadonlyMap<string, { source: string; bytes: Buffer }>;
}

/** A config that the user named: by its repository path, or by where it is on disk, or both. */
export interface ConfigChoice {
  path?: string;
  onDisk?: string;
}

/** The config is read from the snapshot, so a commit is judged by its own. */
export async function loadConfig(snapshot: Snapshot, choice?: ConfigChoice): Promise<LoadedConfig> {
  if (choice) return parseConfig(await readChosen(snapshot, choice), choice.path ?? choice.onDisk ?? '');

  const file = CONFIG_FILES.find((name) => snapshot.entries.has(name));
  if (file === undefined) return defaultConfig();
  return parseConfig(await readChosen(snapshot, { path: file }), file);
}

export function defaultConfig(): LoadedConfig {
  return { config: configSchema.parse({}), locate: () => ({ file: '.docgate.yml' }), warnings: [] };
}

export function parseConfig(text: string, file: string): LoadedConfig {
  const { value, locate } = parseData(text, file);
  return { config: validate(configSchema, value ?? {}, locate), file, locate, warnings: [] };
}

async function readChosen(snapshot: Snapshot, { path, onDisk }: ConfigChoice): Promise<string> {
  const text = path === undefined ? undefined : await readText(snapshot, path);
  if (text !== undefined) return text;
  if (onDisk === undefined || (path !== undefined && snapshot.entries.has(path))) {
    throw new UserError(`the config ${String(path)} is not a file in this repository`);
  }
  try {
    const decoded = decodeText(readFileSync(onDisk));
    if (decoded !== undefined) return decoded;
  } catch (error) {
    throw new UserError(
      `the config ${path ?? onDisk} ${codeOf(error) === 'ENOENT' ? 'does not exist' : 'cannot be read'}`,
    );
  }
  throw new UserError(`the config ${path ?? onDisk} is not text`);
}
