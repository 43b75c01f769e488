import { UserError } from '../../base/errors.js';
import { entriesOf, type Expression } from '../../code/expression.js';
import type { Declaration } from '../../code/language.js';
import type { Source } from '../../code/source.js';
import { descendantsOf } from '../../code/tree-sitter.js';
import type { Offer } from '../item.js';
import { nestedKeys, openData } from '../manifests/manifest.js';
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
        const mapping = mappingOf(declaration, source);
        return mapping?.kind === 'mapping' || mapping?.kind === 'call'
          ? keysOf(mapping, [owner ?? declaration.name])
          : embeddedYaml(declaration, source);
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

/** Defaults that are kept as the text of a config file, in a raw string. */
function embeddedYaml({ node }: Declaration, { language, text, path }: Source): Offer[] {
  const string = descendantsOf(node, ...language.expressions.strings).find((found) =>
    /^(?:`|""").*\n(?:.*\n){3}/.test(found.text),
  );
  // A docstring's "Args:" reads as YAML too.
  if (!string || string.parent?.type === 'expression_statement' || !/^\s*[\w-]+:$/m.test(string.text))
    return [];
  const start = string.startIndex + (string.text.startsWith('`') ? 1 : 3);
  const content = text.slice(start, string.endIndex - (start - string.startIndex));
  try {
    return nestedKeys(openData(content, path, 'yaml'), [], content).map((offer) => ({
      ...offer,
      offset: offer.offset + start,
    }));
  } catch (error) {
    if (error instanceof UserError) return [];
    throw error;
  }
}
