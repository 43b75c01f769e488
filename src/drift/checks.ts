import { mapAsync } from '../base/collections.js';
import type { Mention } from '../statements/statement.js';
import { staleChoices } from './choices.js';
import { staleCopies } from './copies.js';
import { staleDefaults } from './defaults.js';
import { staleDependencies } from './dependencies.js';
import { staleDeprecations } from './deprecations.js';
import { missingEntries } from './entries.js';
import { staleImports } from './imports.js';
import { staleNames } from './names.js';
import { staleScripts } from './scripts.js';
import { staleSignatures } from './signatures.js';
import type { Stale } from './stale.js';
import { staleTexts } from './texts.js';
import type { DriftCheck } from './transition.js';
import { staleVersions } from './versions.js';

/** The checks that compare surfaces, by the id of their rule. */
export const DRIFT_CHECKS = {
  'stale/import': staleImports,
  'stale/name': together(staleNames, staleDependencies),
  'stale/script': staleScripts,
  'stale/value': together(staleDefaults, staleChoices),
  'stale/version': staleVersions,
  'stale/signature': staleSignatures,
  'stale/text': together(staleTexts, staleCopies),
  'stale/deprecated': staleDeprecations,
  'coverage/missing-entry': missingEntries,
} satisfies Record<string, DriftCheck>;

export type DriftRule = keyof typeof DRIFT_CHECKS | 'stale/path';

function together(...checks: DriftCheck[]): DriftCheck {
  return {
    find: async (transition) => (await mapAsync(checks, (check) => check.find(transition))).flat(),
    suspects: async (today, docs) => (await mapAsync(checks, (check) => check.suspects(today, docs))).flat(),
  };
}

export function placeOf({ document, range }: Mention): string {
  return `${document.path}:${range.line}:${range.column}`;
}

/** One finding for each place, the first. A list may lack several things, so it may have several. */
export function oncePerPlace(found: readonly Stale[]): Stale[] {
  const places = new Set<string>();
  return found.filter(({ mention, message }) => {
    const place = placeOf(mention) + (message.includes(' lacks ') ? message : '');
    return !places.has(place) && places.add(place);
  });
}
