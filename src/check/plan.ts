import * as z from 'zod';
import type { KeyPath } from '../base/data.js';
import { UserError } from '../base/errors.js';
import { compileGlobs, type PathFilter } from '../base/glob.js';
import { suggest } from '../base/nearest.js';
import type { Severity } from '../config/fields.js';
import type { LoadedConfig } from '../config/load.js';
import type { RuleOptions } from '../config/schema.js';
import { validate } from '../config/validate.js';
import { covers } from '../markdown/suppressions.js';
import type { Profile } from '../profile/parse.js';
import { RULES } from '../rules/index.js';
import type { Runnable } from '../rules/rule.js';
import type { Workspace } from '../workspace/workspace.js';
import type { BoundProfile } from './profiles.js';

/** One rule with one set of options. */
export interface Step {
  rule: Runnable;
  options: unknown;
  /** The severity for a file, or undefined where the step does not apply. */
  severityFor(path: string): Severity | undefined;
}

export interface Plan {
  steps: Step[];
  ruleIds: string[];
  profiles: BoundProfile[];
}

/** A rule that could run, and the files that it is bound to, if any. */
export interface Candidate {
  rule: Runnable;
  files?: PathFilter;
}

export interface PlanOptions {
  /** Profiles for every document, beside those of the config. */
  profiles?: readonly Profile[];
  /** Run only these, by id or as `family/*`, and run them even if they are off until configured. */
  rules?: readonly string[];
}

/** Decides which rules run, and how. An unknown rule or a bad option is a `UserError` at its line of the config. */
export async function planRules(
  workspace: Workspace,
  { profiles: extra = [], rules: chosen }: PlanOptions = {},
): Promise<Plan> {
  const { loaded, config } = workspace;
  const profiling = extra.length + config.documents.length > 0 ? await import('./profiles.js') : undefined;
  const profiles = (await profiling?.bindProfiles(workspace, extra)) ?? [];
  const candidates: Candidate[] = [
    ...profiles.flatMap((bound) => profiling?.profileCandidates(bound) ?? []),
    ...RULES.map((rule) => ({ rule })),
  ];

  const ruleIds = [...new Set(candidates.map(({ rule }) => rule.id))];
  for (const id of Object.keys(config.rules)) {
    if (!ruleIds.includes(id))
      throw new UserError(`unknown rule "${id}"`, {
        place: loaded.locate(['rules', id]),
        hint: suggest(id, ruleIds),
      });
  }
  for (const pattern of chosen ?? []) {
    if (!ruleIds.some((id) => covers(pattern, id)))
      throw new UserError(`unknown rule "${pattern}"`, { hint: suggest(pattern, ruleIds) });
  }

  const steps = candidates.flatMap((candidate) => {
    const { id } = candidate.rule;
    const isChosen = chosen?.some((pattern) => covers(pattern, id)) === true;
    // A file that cannot be read is never passed over in silence.
    return !chosen || isChosen || id === 'file/unreadable' ? stepsOf(candidate, loaded, isChosen) : [];
  });
  if (chosen && !steps.some(({ rule }) => chosen.some((pattern) => covers(pattern, rule.id))))
    throw new UserError(`${chosen.join(', ')} is off, or needs options in the config`);
  return { steps, ruleIds, profiles };
}

function stepsOf(
  { rule, files: bound }: Candidate,
  { config, locate }: LoadedConfig,
  isChosen: boolean,
): Step[] {
  const isOn = rule.recommended || (isChosen && rule.options?.().safeParse({}).success !== false);
  const setting = config.rules[rule.id] ?? (isOn ? {} : []);
  const entries: [RuleOptions, KeyPath][] = Array.isArray(setting)
    ? setting.map((entry, index) => [entry, ['rules', rule.id, index]])
    : [[typeof setting === 'string' ? { severity: setting } : setting, ['rules', rule.id]]];

  return entries.flatMap(([{ severity = rule.severity, files, ...rest }, at]) => {
    if (severity === 'off') return [];
    // A rule that runs unconfigured takes `{}` as it is, so a run without a config builds no schema.
    const needsSchema = !rule.recommended || Object.keys(rest).length > 0;
    const options = needsSchema
      ? validate(rule.options?.() ?? z.strictObject({}), rest, locate, at, ['severity', 'files'])
      : {};
    const filters = [bound, files && compileGlobs(files)].filter((filter) => filter !== undefined);
    return {
      rule,
      options,
      severityFor: (path: string) => (filters.every((filter) => filter(path)) ? severity : undefined),
    };
  });
}
