import type { Declaration } from './language.js';
import type { Source } from './source.js';

/** A declaration that a claim or a snippet can name after `#`. */
export type CodeSymbol = Pick<Declaration, 'name' | 'owners' | 'local' | 'from' | 'to'>;

/** Every declaration of a file, and the options that its functions take apart. */
export function symbolsOf(source: Source): CodeSymbol[] {
  return source.declarations.flatMap((declaration) => {
    const { name, local, from, to } = declaration;
    // A key such as "/guide/" cannot be written in a claim.
    const owners = declaration.owners.filter((owner) => /^[\p{L}\p{N}_$#]+$/u.test(owner));
    const fields = source.parametersOf(declaration)?.flatMap((parameter) => parameter.fields ?? []) ?? [];
    const options = fields.map((field) => ({
      name: field.name,
      owners: [...owners, name],
      local,
      from: field.offset,
      to:
        source.root.namedDescendantForIndex(
          field.offset,
          Math.max(field.offset, field.default?.offset ?? 0) + 1,
        )?.endIndex ?? to,
    }));
    return [{ name, owners, local, from, to }, ...options];
  });
}

/** The declarations of `Pool.close`, or of `close` anywhere when no outer one has that name. */
export function findSymbols(symbols: readonly CodeSymbol[], qualified: string): CodeSymbol[] {
  const matches = symbols.filter((symbol) => `.${qualifiedName(symbol)}`.endsWith(`.${qualified}`));
  const exact = matches.filter((symbol) => qualifiedName(symbol) === qualified);
  const visible = matches.filter(({ local }) => !local);
  return [exact, visible].find(({ length }) => length > 0) ?? matches;
}

export function qualifiedName({ owners, name }: CodeSymbol): string {
  return [...owners, name].join('.');
}
