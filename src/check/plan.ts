import * as z from 'zod';
import type { KeyPath } from '../base/data.js';
import { UserError } from '../base/errors.js';
import { compileGlobs, type PathFilter } from '../base/glob.js';
import { suggest } from '../base/nearest.js';
import type { Severity } from '../config/fields.js';
import type { LoadedConfig } from '../config/load.js';
import type { RuleOptions } from '../config/schema.js';
import { validate } from '../config/validate.js';
import { RULES } from '../rules/index.js';
import type { Rule } from '../rules/rule.js';
import type { Workspace } from '../workspace/workspace.js';

/** One rule with one set of options. */
export interface Step {
  rule: Rule;
  options: unknown;
  /** The severity for a file, or undefined where the step does not apply. */
  severityFor(path: string): Severity | undefined;
}

export interface Plan {
  steps: Step[];
  ruleIds: string[];
}

/** A rule that could run, and the files that it is bound to, if any. */
export interface Candidate {
  rule: Rule;
  files?: PathFilter;
}

/** Decides which rules run, and how. An unknown rule or a bad option is a `UserError` at its line of the config. */
export function planRules(workspace: Workspace): Plan {
  const { loaded } = workspace;
  const candidates: Candidate[] = [...RULES.map((rule) => ({ rule }))];
  const ruleIds = [...new Set(candidates.map(({ rule }) => rule.id))];
  for (const id of Object.keys(loaded.config.rules)) {
    if (ruleIds.includes(id)) continue;
    throw new UserError(`unknown rule "${id}"`, {
      place: loaded.locate(['rules', id]),
      hint: suggest(id, ruleIds),
    });
  }
  return { steps: candidates.flatMap((candidate) => stepsOf(candidate, loaded)), ruleIds };
}

function stepsOf({ rule, files: bound }: Candidate, { config, locate }: LoadedConfig): Step[] {
  const setting = config.rules[rule.id] ?? (rule.recommended ? {} : []);
  const entries: [RuleOptions, KeyPath][] = Array.isArray(setting)
    ? setting.map((entry, index) => [entry, ['rules', rule.id, index]])
    : [[typeof setting === 'string' ? { severity: setting } : setting, ['rules', rule.id]]];

  return entries.flatMap(([{ severity = rule.severity, files, ...rest }, at]) => {
    if (severity === 'off') return [];
    const needsSchema = rule.options !== undefined || Object.keys(rest).length > 0;
    const options = needsSchema
      ? validate(rule.options?.() ?? z.strictObject({}), rest, locate, at, ['severity', 'files'])
      : {};
    const filters = [bound, files && compileGlobs(files)].filter((filter) => filter !== undefined);
    return [
      {
        rule,
        options,
        severityFor: (path: string) => (filters.every((filter) => filter(path)) ? severity : undefined),
      },
    ];
  });
}
