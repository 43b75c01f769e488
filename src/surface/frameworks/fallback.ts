import { dottedName, type Call, type Expression, type Name } from '../../code/expression.js';
import type { Source } from '../../code/source.js';

/** What stands in when something is not set: the 6 of `a.cone ?? 6`, `a.cone || 6` or `a.cone or 6`. */
export function fallbackOf(found: Name | Call, source: Source): Expression | undefined {
  const parent = source.nodeOf(found)?.parent;
  const around = parent && /^(?:binary|boolean_op)/.test(parent.type) ? source.read(parent) : undefined;
  const isFallback =
    around?.kind === 'operation' && around.left === found && /^(?:\?\?|\|\||or)$/.test(around.operator);
  if (!isFallback) return undefined;
  // In `a.quiet || a.silent` the second is another condition, and no constant.
  const { right } = around;
  return right.kind !== 'name' || /[Dd]efault|^[A-Z][A-Z\d_]+$/.test(dottedName(right)) ? right : undefined;
}
