import { staleImports } from './imports.js';
import { staleNames } from './names.js';
import { staleScripts } from './scripts.js';
import type { Stale } from './stale.js';
import type { DriftCheck } from './transition.js';

/** The checks that compare surfaces, by the id of their rule. */
export const DRIFT_CHECKS = {
  'stale/import': staleImports,
  'stale/name': staleNames,
  'stale/script': staleScripts,
} satisfies Record<string, DriftCheck>;

export type DriftRule = keyof typeof DRIFT_CHECKS | 'stale/path';

/** One finding for each place, the first. */
export function oncePerPlace(found: readonly Stale[]): Stale[] {
  const places = new Set<string>();
  return found.filter(({ mention: { document, range } }) => {
    const place = `${document.path}:${range.line}:${range.column}`;
    return !places.has(place) && places.add(place);
  });
}
