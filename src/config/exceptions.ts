import { toArray } from '../base/collections.js';
import type { Place } from '../base/errors.js';
import type { Layer } from './layer.js';
import { asOptions } from './merge.js';
import type { RuleOptions } from './schema.js';

/** One set of options for a rule, as one layer has it. */
export interface WrittenSetting {
  rule: string;
  options: RuleOptions;
  place: () => Place;
}

/** Those of `rules` and of `overrides` alike. */
export function settingsOf({ value, locate }: Pick<Layer, 'value' | 'locate'>): WrittenSetting[] {
  const maps = [
    { at: ['rules'], rules: value.rules ?? {} },
    ...(value.overrides ?? []).map(({ rules }, index) => ({ at: ['overrides', index, 'rules'], rules })),
  ];
  return maps.flatMap(({ at, rules }) =>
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
