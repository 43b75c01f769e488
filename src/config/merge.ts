import { isRecord, valueAt } from '../base/collections.js';
import type { KeyPath } from '../base/data.js';
import type { Place } from '../base/errors.js';
import type { Layer } from './layer.js';
import type { Config, RuleOptions, RuleSetting } from './schema.js';

/** Each layer adds to these lists. It replaces any other. */
export const GROWING: ReadonlySet<string> = new Set([
  'exclude',
  'documents',
  'map',
  'overrides',
  'checks',
  'site',
]);

/** Later layers beat earlier ones. Exceptions that ended before `today` count as never made. */
export function mergeLayers(defaults: Config, layers: readonly Layer[], today: string): Config {
  return layers.reduce((config, { value }) => {
    const { rules = {}, overrides = [], ...rest } = value;
    const current = overrides.map((override) => ({
      ...override,
      rules: mergeRules({}, override.rules, today, 'drop'),
    }));
    const merged = Object.entries({ ...rest, overrides: current }).map(([key, later]): [string, unknown] => {
      const earlier = config[key as keyof Config];
      return [key, GROWING.has(key) ? [earlier, later].flat() : mergeDeeply(earlier, later)];
    });
    return {
      ...config,
      ...Object.fromEntries(merged),
      rules: mergeRules(config.rules, rules, today, 'keep'),
    };
  }, defaults);
}

function mergeDeeply(earlier: unknown, later: unknown): unknown {
  if (!isRecord(earlier) || !isRecord(later)) return later;
  const merged = Object.entries(later).map(
    ([key, value]) => [key, mergeDeeply(earlier[key], value)] as const,
  );
  return { ...earlier, ...Object.fromEntries(merged) };
}

/** `emptied` says what becomes of a setting that was nothing but an exception, once that has ended. */
function mergeRules(
  earlier: Config['rules'],
  later: Config['rules'],
  today: string,
  emptied: 'keep' | 'drop',
): Config['rules'] {
  const inForce = (options: RuleOptions): RuleOptions => {
    const { severity, reason, until, ...rest } = options;
    return until !== undefined && until < today ? rest : options;
  };
  const merged = Object.entries(later).flatMap(([id, written]): [string, RuleSetting][] => {
    if (Array.isArray(written)) return [[id, written.map(inForce)]];
    const setting = typeof written === 'string' ? written : inForce(written);
    if (emptied === 'drop' && Object.keys(setting).length === 0) return [];
    return [[id, mergeSetting(earlier[id], setting)]];
  });
  return { ...earlier, ...Object.fromEntries(merged) };
}

/** A list of options replaces what came before. A severity or one set of options is laid over each earlier set. */
export function mergeSetting(earlier: RuleSetting | undefined, later: RuleSetting): RuleSetting {
  if (earlier === undefined || Array.isArray(later)) return later;
  const over = (options: RuleOptions): RuleOptions => {
    const { reason, until, ...rest } = options;
    const added = asOptions(later);
    return mergeDeeply(added.severity ? rest : options, added) as RuleOptions;
  };
  return Array.isArray(earlier) ? earlier.map(over) : over(asOptions(earlier));
}

export function asOptions(setting: Exclude<RuleSetting, unknown[]>): RuleOptions {
  return typeof setting === 'string' ? { severity: setting } : setting;
}

/** Where a key of the merged config was written. Undefined for one that no layer has any part of. */
export function originOf(layers: readonly Layer[], path: KeyPath): Place | undefined {
  const [key = '', item, ...rest] = path;
  if (GROWING.has(String(key)) && typeof item === 'number') {
    let index = item;
    for (const { value, locate } of layers) {
      const length = (valueAt(value, [key]) as unknown[] | undefined)?.length ?? 0;
      if (index < length) return locate([key, index, ...rest]);
      index -= length;
    }
  }
  for (let length = path.length; length > 0; length--) {
    const layer = layers.findLast(({ value }) => valueAt(value, path.slice(0, length)) !== undefined);
    if (layer) return layer.locate(path);
  }
  return undefined;
}
