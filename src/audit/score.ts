import { groupBy } from '../base/collections.js';
import type { Finding } from '../check/report.js';

/** Each from 0 to 1. One that does not apply to the repository is absent. */
export interface ScoreParts {
  /** How free of findings the docs are. */
  sound: number;
  /** The share of claiming docs whose code has not moved on. */
  fresh?: number;
  /** The share of code files that docs claim. */
  covered?: number;
}

// docs/audit.md explains these numbers.
const WEIGHTS = { sound: 5, fresh: 3, covered: 2 } as const;
const COSTS = { error: 0.5, warning: 0.25, notice: 0 } as const;

export function soundness(findings: readonly Finding[], documents: number): number {
  const lost = [...groupBy(findings, ({ file }) => file).values()].map((own) =>
    Math.min(
      1,
      own.reduce((sum, { severity }) => sum + COSTS[severity], 0),
    ),
  );
  return Math.max(0, 1 - lost.reduce((sum, cost) => sum + cost, 0) / Math.max(1, documents));
}

/** From 0 to 10, rounded down to one decimal, so that 10 means nothing is wrong. */
export function healthScore(parts: ScoreParts): number {
  let [sum, weights] = [0, 0];
  for (const part of ['sound', 'fresh', 'covered'] as const) {
    sum += (parts[part] ?? 0) * WEIGHTS[part];
    weights += parts[part] === undefined ? 0 : WEIGHTS[part];
  }
  return Math.floor((sum / weights) * 100 + 1e-9) / 10;
}
