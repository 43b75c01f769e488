import type { StaleKind } from '../../drift/change.js';
import type { Stale } from '../../drift/reference.js';
import type { ChangeContext, Problem } from '../rule.js';

export function toProblem({ mention, loss, message, hint, replacement }: Stale): Problem {
  const { document, range, written } = mention;
  const fix = replacement === undefined ? undefined : { range, from: written, to: replacement };
  return { file: document.path, at: range, message, hint, cause: loss.cause, fix };
}

export function checkStale(kind: StaleKind): (context: ChangeContext) => Promise<Problem[]> {
  return async ({ comparison }) => {
    const { staleInChange } = await import('../../drift/change.js');
    return (await staleInChange(comparison, kind)).map(toProblem);
  };
}
