import { toArray } from '../base/collections.js';
import type { KeyPath } from '../base/data.js';
import type { Place } from '../base/errors.js';
import type { Layer } from './layer.js';
import { asOptions } from './merge.js';
import type { Config, RuleOptions } from './schema.js';

/** One set of options for a rule, as one layer has it. */
export interface WrittenSetting {
  rule: string;
  options: RuleOptions;
  place: () => Place;
}

/** Each mapping of rule ids in a config, with the key that it stands at. */
export function ruleMapsOf({
  rules = {},
  overrides = [],
}: Layer['value']): { at: KeyPath; rules: Config['rules'] }[] {
  return [
    { at: ['rules'], rules },
    ...overrides.map((override, index) => ({ at: ['overrides', index, 'rules'], rules: override.rules })),
  ];
}

/** Those of `rules` and of `overrides` alike. */
export function settingsOf({ value, locate }: Pick<Layer, 'value' | 'locate'>): WrittenSetting[] {
  return ruleMapsOf(value).flatMap(({ at, rules }) =>
    Object.entries(rules).flatMap(([rule, setting]) =>
      toArray(setting).map((entry, index) => ({
        rule,
        options: asOptions(entry),
        place: () => locate([...at, rule, ...(Array.isArray(setting) ? [index] : [])]),
      })),
    ),
  );
}

/** A severity that was set with a reason or an end. */
export interface Exception extends Place {
  rule: string;
  severity: string;
  reason?: string;
  until?: string;
  expired: boolean;
}

export function exceptionsOf(layers: readonly Layer[], today: string): Exception[] {
  return layers.flatMap(settingsOf).flatMap(({ rule, options: { severity, reason, until }, place }) => {
    if (!severity || !(reason ?? until)) return [];
    const { file, line } = place();
    return { file, line, rule, severity, reason, until, expired: until !== undefined && until < today };
  });
}
