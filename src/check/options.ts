import type { Data, KeyPath } from '../base/data.js';
import * as fields from '../config/fields.js';
import { validate } from '../config/validate.js';
import type { Runnable } from '../rules/rule.js';

// Loaded only with a config or a choice of rules, since zod takes as long to load as a small check to run.

const COMMON_OPTIONS = ['severity', 'files', 'reason', 'until'];

export function parseOptions(rule: Runnable, written: object, locate: Data['locate'], at: KeyPath): unknown {
  return validate(rule.options?.(fields) ?? fields.z.strictObject({}), written, locate, at, COMMON_OPTIONS);
}

export function needsOptions(rule: Runnable): boolean {
  return rule.options?.(fields).safeParse({}).success === false;
}
