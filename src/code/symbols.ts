import type { SyntaxNode } from '@lezer/common';
import { memoize, pushAll } from '../base/collections.js';
import type { SymbolKind } from './grammars.js';
import type { Syntax } from './syntax.js';

export interface CodeSymbol {
  name: string;
  kind: SymbolKind;
  /** The names of what holds it, outermost first. */
  owners: readonly string[];
  /** Declared in the body of a function, where a caller cannot see it. */
  local: boolean;
  /** The offset of the name. */
  offset: number;
  /** The whole declaration, with its modifiers and decorators. */
  from: number;
  to: number;
}

interface Scope {
  end: number;
  owners: readonly string[];
  /** How many functions are open. */
  depth: number;
}

/** Every declaration of a file, in source order. */
export const symbolsOf: (syntax: Syntax) => CodeSymbol[] = memoize((syntax: Syntax) => {
  const { grammar, tree } = syntax;
  const symbols: CodeSymbol[] = [];
  const scopes: Scope[] = [];
  const cursor = tree.cursor();
  do {
    const { name: type, from, to } = cursor;
    const isFunction = grammar.functions.includes(type);
    if (!isFunction && !Object.hasOwn(grammar.declarations, type) && type !== 'ImplItem') continue;
    while ((scopes.at(-1)?.end ?? Infinity) <= from) scopes.pop();

    const { owners = [], depth = 0 } = scopes.at(-1) ?? {};
    const receiver = receiverOf(cursor.node, syntax);
    const declared = declaredBy(cursor.node, syntax, { end: to, owners: [...owners, ...receiver], depth });
    pushAll(symbols, declared);
    for (const { name, kind, to: end, owners: above } of declared.toReversed()) {
      if (kind !== 'parameter')
        scopes.push({ end, owners: [...above, name], depth: depth + Number(isFunction) });
    }
    if (declared.length === 0)
      scopes.push({ end: to, owners: [...owners, ...receiver], depth: depth + Number(isFunction) });
  } while (cursor.next());
  return symbols;
});

/** The declarations of `Pool.close`, or of `close` anywhere when no outer one has that name. */
export function findSymbols(syntax: Syntax, qualified: string): CodeSymbol[] {
  const endsWith = (symbol: CodeSymbol): boolean => `.${qualifiedName(symbol)}`.endsWith(`.${qualified}`);
  const matches = symbolsOf(syntax).filter((symbol) => symbol.kind !== 'parameter' && endsWith(symbol));
  const exact = matches.filter((symbol) => qualifiedName(symbol) === qualified);
  const visible = matches.filter(({ local }) => !local);
  return [exact, visible].find(({ length }) => length > 0) ?? matches;
}

export function qualifiedName({ owners, name }: CodeSymbol): string {
  return [...owners, name].join('.');
}

/** Go and Rust write methods outside their type. */
function receiverOf(node: SyntaxNode, { text }: Syntax): string[] {
  const holder =
    node.name === 'MethodDecl'
      ? node.getChild('Parameters')?.getChild('Parameter')?.lastChild
      : node.name === 'ImplItem'
        ? (node.getChild('WhereClause') ?? node.getChild('DeclarationList'))?.prevSibling
        : undefined;
  const name = holder && /(\w+)\s*(?:[<[]|$)/.exec(text.slice(holder.from, holder.to))?.[1];
  return name ? [name] : [];
}

function declaredBy(node: SyntaxNode, { grammar, text }: Syntax, { owners, depth }: Scope): CodeSymbol[] {
  const [kind, ...holders] = grammar.declarations[node.name] ?? [];
  // A pattern among a function's parameters names its options. Any other only takes a value apart.
  const isOption = node.name === 'PatternProperty';
  if (!kind || (isOption && node.parent?.parent?.name !== 'ParamList')) return [];
  const names = namingChildren(node, kind, holders).slice(0, isOption ? 1 : undefined);
  let whole = node;
  while (whole.parent && grammar.wrappers.includes(whole.parent.name)) whole = whole.parent;

  return names.flatMap((child, index): CodeSymbol[] => {
    const written = text.slice(child.from, child.to);
    const own = /^(?:this|self|cls)\./.test(written);
    const path = written
      .split(/\s*\.\s*/)
      .filter((part) => !/^(?:module|exports|prototype|this|self|cls)$/.test(part));
    const name = path.pop();
    if (!name || !/^[\p{L}\p{N}_$#.\s]+$/u.test(written)) return [];
    // In `const a = 1, b = 2` each name has its own part of the statement; in `a, b = f()` they share it.
    const next = names[index + 1];
    const splits = node.name === 'VariableDeclaration' || node.name === 'EnumBody';
    const from = splits && (index > 0 || node.name === 'EnumBody') ? child.from : whole.from;
    const to = splits && next ? (next.prevSibling?.from ?? next.from) : whole.to;
    return [
      {
        name,
        kind:
          written.includes('.') || (kind === 'value' && owners.length > 0 && depth === 0) ? 'member' : kind,
        owners:
          own && depth > 0 && owners.length > 1 ? [...owners.slice(0, -1), ...path] : [...owners, ...path],
        local: depth > (own || isOption || kind === 'parameter' ? 1 : 0),
        offset: child.from,
        from,
        to,
      },
    ];
  });
}

function namingChildren(node: SyntaxNode, kind: SymbolKind, holders: readonly string[]): SyntaxNode[] {
  const names: SyntaxNode[] = [];
  for (let child = node.firstChild; child; child = child.nextSibling) {
    // What follows an equals sign is a value, whatever it looks like.
    if (holders.includes(child.name) && !/^(?:Equals|AssignOp)$/.test(child.prevSibling?.name ?? ''))
      names.push(child);
  }
  return kind === 'function' || kind === 'type' ? names.slice(0, 1) : names;
}
