import { toArray } from '../base/collections.js';
import { UserError } from '../base/errors.js';
import { settingsOf } from '../config/exceptions.js';
import type { LoadedConfig } from '../config/load.js';
import { asOptions, mergeLayers } from '../config/merge.js';
import type { Config } from '../config/schema.js';
import type { Candidate } from './steps.js';

/** Refuses a config that lowers, without a reason, what is an error under a source that has `requireReason`. */
export function requireReasons(
  { layers, config, today }: LoadedConfig,
  candidates: readonly Candidate[],
): void {
  for (const [index, source] of layers.entries()) {
    if (!source.value.requireReason) continue;
    const { rules } = mergeLayers({ ...config, rules: {} }, layers.slice(0, index + 1), today);
    const later = layers.slice(index + 1).filter(({ personal }) => !personal);
    for (const { rule, options, place } of later.flatMap(settingsOf)) {
      const candidate = candidates.find((each) => each.rule.id === rule);
      if (
        !candidate ||
        options.reason ||
        (options.severity ?? 'error') === 'error' ||
        !isError(candidate, rules)
      )
        continue;
      throw new UserError(`${source.file} requires a reason for lowering ${rule}`, {
        place: place(),
        hint: `Write it as { severity: ${options.severity ?? ''}, reason: …, until: YYYY-MM-DD }.`,
      });
    }
  }
}

function isError({ rule }: Candidate, rules: Config['rules']): boolean {
  const setting = rules[rule.id] ?? (rule.recommended ? {} : []);
  return toArray(setting).some((entry) => (asOptions(entry).severity ?? rule.severity) === 'error');
}
