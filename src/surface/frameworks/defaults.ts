import { entriesOf, type Expression } from '../../code/expression.js';
import type { Declaration } from '../../code/language.js';
import type { Source } from '../../code/source.js';
import { descendantsOf } from '../../code/tree-sitter.js';
import type { Offer } from '../item.js';
import type { Framework } from './framework.js';

/**
 * An object of defaults: a value or a function with "default" in its name, which covers Rust's `impl Default`.
 */
export const defaults: Framework = {
  read: (source) =>
    source.declarations
      .filter(({ name, local, kind }) => /default/i.test(name) && (kind === 'value' || !local))
      .flatMap((declaration) => {
        const owner = declaration.kind === 'function' ? declaration.owners.at(-1) : undefined;
        return keysOf(mappingOf(declaration, source), [owner ?? declaration.name]);
      }),
};

function mappingOf(declaration: Declaration, source: Source): Expression | undefined {
  if (declaration.kind !== 'function') return source.valueOf(declaration);
  const [first] = descendantsOf(declaration.node, ...source.language.expressions.collections).filter(
    (node) => source.read(node).kind === 'mapping',
  );
  return first && source.read(first);
}

function keysOf(value: Expression | undefined, above: readonly string[]): Offer[] {
  // `Object.freeze({…})` and `dict(a=1)` are mappings too.
  const mapping = value?.kind === 'call' && value.name === 'freeze' ? value.args[0] : value;
  if (mapping?.kind !== 'mapping' && !(mapping?.kind === 'call' && mapping.name === 'dict')) return [];
  // The fields of a struct belong to its type, wherever it is nested.
  const owners =
    mapping.kind === 'mapping' && mapping.type && mapping.type !== 'Self' ? [mapping.type] : above;
  return entriesOf(mapping).flatMap(({ key, value: inner, offset }): Offer[] => {
    const nested = keysOf(inner, [...owners, key]);
    const type = inner.kind === 'mapping' ? inner.type : undefined;
    const fallback = nested.length > 0 ? undefined : inner;
    return [
      { kind: 'option', name: key, owners, offset, type, default: fallback, isInferred: true },
      ...nested,
    ];
  });
}
