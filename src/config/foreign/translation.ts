import type * as z from 'zod';
import { isRecord, valueAt } from '../../base/collections.js';
import type { Data, KeyPath } from '../../base/data.js';
import type { Place } from '../../base/errors.js';
import { unknownKey, validate } from '../validate.js';

/** What is doubtful in a config but does not stop the run. */
export interface Warning {
  place: Place;
  message: string;
  hint?: string;
}

/** Another tool's config as ours. `locate` takes our keys and points into their file. */
export interface Translation extends Data {
  warnings: Warning[];
}

/** Like `validate`, but an unknown key is only a warning, since the tool may be newer than what we know of it. */
export function validateLeniently<T>(
  schema: z.ZodType<T>,
  { value, locate }: Data,
  warnings: Warning[],
  at: KeyPath = [],
): T {
  const known: unknown = structuredClone(value);
  for (const issue of schema.safeParse(known).error?.issues ?? []) {
    const holder = valueAt(known, issue.path);
    if (issue.code !== 'unrecognized_keys' || !isRecord(holder)) continue;
    for (const key of issue.keys) {
      const { message, hint } = unknownKey(schema, issue.path, key, at);
      warnings.push({
        place: locate([...at, ...issue.path, key]),
        message: `The ${message} is ignored`,
        hint,
      });
      Reflect.deleteProperty(holder, key);
    }
  }
  return validate(schema, known, locate, at);
}

/** Collects the settings of our rules, and remembers which key of theirs each comes from. */
export class RuleList {
  readonly rules: Record<string, object[]> = {};
  readonly #origins = new Map<string, KeyPath>();

  add(id: string, options: object, origin: KeyPath): void {
    const defined = Object.entries(options).filter(([, value]) => value !== undefined);
    const index = (this.rules[id] ??= []).push(Object.fromEntries(defined)) - 1;
    this.#origins.set(`${id} ${index}`, origin);
  }

  /** Their key for one of ours under `rules`. */
  originOf([, id, index, ...rest]: KeyPath): KeyPath {
    const origin = this.#origins.get(`${String(id)} ${typeof index === 'number' ? index : 0}`);
    return origin ? [...origin, ...rest] : [];
  }
}
