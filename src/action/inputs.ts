import { getInput } from '@actions/core';
import { UserError } from '../base/errors.js';
import { suggest } from '../base/nearest.js';

/** Undefined leaves the matter to the config. */
export interface Inputs {
  token: string;
  mode: 'auto' | 'check' | 'audit';
  name: string;
  config: string | undefined;
  strict: boolean | undefined;
  configFrom: 'head' | 'base' | undefined;
  allowSources: string | undefined;
  sourceToken: string | undefined;
  verify: boolean;
  comment: boolean;
  suggestions: boolean;
  issue: boolean;
  mentionOwners: boolean;
  minScore: number | undefined;
  repository: string | undefined;
  workingDirectory: string;
}

/** The defaults repeat those of action.yml, which only the runner applies. */
export function readInputs(): Inputs {
  const minScore = text('min-score');
  if (minScore !== undefined && !(Number(minScore) >= 0 && Number(minScore) <= 10))
    throw new UserError(`the input "min-score" must be a number from 0 to 10, not "${minScore}"`);
  return {
    token: getInput('github-token'),
    mode: oneOf('mode', ['auto', 'check', 'audit']) ?? 'auto',
    name: text('name') ?? 'docgate',
    config: text('config'),
    strict: flag('strict'),
    configFrom: oneOf('config-from', ['head', 'base']),
    allowSources: text('allow-sources'),
    sourceToken: text('source-token'),
    verify: flag('verify') ?? false,
    comment: flag('comment') ?? true,
    suggestions: flag('suggestions') ?? false,
    issue: flag('issue') ?? true,
    mentionOwners: flag('mention-owners') ?? false,
    minScore: minScore === undefined ? undefined : Number(minScore),
    repository: text('repository'),
    workingDirectory: text('working-directory') ?? '.',
  };
}

function text(name: string): string | undefined {
  return getInput(name) || undefined;
}

function oneOf<const T extends string>(name: string, values: readonly T[]): T | undefined {
  const typed = text(name);
  const value = values.find((candidate) => candidate === typed?.toLowerCase());
  if (typed === undefined || value) return value;
  throw new UserError(`the input "${name}" cannot be "${typed}"`, { hint: suggest(typed, values) });
}

function flag(name: string): boolean | undefined {
  const value = oneOf(name, ['true', 'false']);
  return value && value === 'true';
}
