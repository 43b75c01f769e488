import type { DriftRule } from '../../drift/checks.js';
import type { Stale } from '../../drift/stale.js';
import { isMarkdown } from '../../workspace/documents.js';
import type { ChangeContext, Problem } from '../rule.js';

export function toProblem({ mention, replacement, ...problem }: Stale): Problem {
  const { document, range, written } = mention;
  const fix = replacement === undefined ? undefined : { range, from: written, to: replacement };
  return { ...problem, file: document.path, at: problem.at ?? range, fix };
}

export function checkStale(rule: DriftRule): (context: ChangeContext) => Promise<Problem[]> {
  return async ({ comparison, note }) => {
    // A change to docs alone leaves the code as it was, and need not load what reads it.
    if (
      comparison.change.files.every(
        ({ status, path }) => isMarkdown(path) && (status === 'added' || status === 'modified'),
      )
    )
      return [];
    const { staleInChange } = await import('../../drift/change.js');
    const { stale, notes } = await staleInChange(comparison, rule);
    notes.forEach(note);
    return stale.map(toProblem);
  };
}
