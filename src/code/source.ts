import { once } from '../base/collections.js';
import { readDeclarations } from './declarations.js';
import type { Call, Expression, Name } from './expression.js';
import { languageOf } from './languages/index.js';
import type { Declaration, Language, Links, Parameter } from './language.js';
import { expressionReader, type ReadExpression } from './read-expression.js';
import { childOfType, childrenOf, fieldOf, loadGrammar, type Grammar, type Node } from './tree-sitter.js';
import { extensionOf } from '../base/paths.js';

/** A parsed file or example. It is good only inside the `readSource` call that made it. */
export interface Source {
  path: string;
  text: string;
  language: Language;
  root: Node;
  readonly declarations: readonly Declaration[];
  readonly bases: ReadonlyMap<string, readonly string[]>;
  readonly links: Links;
  read: ReadExpression;
  /** The names and calls in code, not in strings or comments, whose last name starts where `pattern` matches. */
  find(pattern: RegExp): (Name | Call)[];
  /** Those of `find` that are calls. */
  calls(pattern: RegExp): Call[];
  /** The calls that are made on the result of one that was found: `b` and `c` for `a` in `a().b().c()`. */
  callsAfter(found: Name | Call): Call[];
  /** The node of something that was found. */
  nodeOf(found: Name | Call): Node | undefined;
  /** What a declaration is set to. */
  valueOf(declaration: Declaration): Expression | undefined;
  /** Whether an offset is in code that is compiled for tests only. */
  isInTest(offset: number): boolean;
  /** Undefined for what cannot be called, or does not declare its parameters. */
  parametersOf(declaration: Declaration): Parameter[] | undefined;
  attributesOf(declaration: Declaration): Call[];
  /** The type as written; for a function, the type that it returns. */
  typeOf(declaration: Declaration): string | undefined;
}

/** Undefined for a language with no grammar, and for text that takes too long to parse. */
export async function readSource<T>(
  path: string,
  text: string,
  read: (source: Source) => T,
): Promise<T | undefined> {
  const language = languageOf(path);
  const name = language?.grammars[extensionOf(path)];
  if (!language || !name) return undefined;
  const grammar = await loadGrammar(name);
  return grammar.withTree(text, (root) =>
    read(openSource({ path, text, language, root }, grammar, language.declarations(name))),
  );
}

function valueNode({ node, nameNode }: Declaration): Node | undefined {
  // Python's `low, high = limits` gives each name only a part.
  if (node.type === 'assignment' && fieldOf(node, 'left')?.id !== nameNode.id) return undefined;
  const value = fieldOf(node, 'value', 'right', 'default_value');
  if (value?.type === 'expression_list') {
    // Go's `const low, high = 600, 1300` pairs them by place.
    const names = childrenOf(node).filter(({ type }) => type === 'identifier');
    const values = childrenOf(value);
    return values.length === names.length
      ? values[names.findIndex(({ id }) => id === nameNode.id)]
      : undefined;
  }
  if (value || !/^(?:variable_declarator|const_element)$/.test(node.type)) return value;
  // C# and PHP give the value no field.
  const last = childrenOf(node).at(-1);
  return last?.id !== nameNode.id && last?.previousSibling?.type === '=' ? last : undefined;
}

function openSource(
  file: Pick<Source, 'path' | 'text' | 'language' | 'root'>,
  grammar: Grammar,
  query: string,
): Source {
  const { text, language, root } = file;
  const shapes = language.expressions;
  const read = expressionReader(shapes);
  const declared = once(() => readDeclarations(language, text, grammar.matches(query, root)));
  const links = once(() => ({
    imports: [],
    exports: [],
    isOpen: false,
    ...language.links?.(root, declared().declarations, read),
  }));
  const tests = once(() => declared().declarations.filter((declaration) => language.isTest?.(declaration)));
  const nodes = new Map<Expression, Node>();

  /** The names and calls that the nodes around `start` stand for, innermost first. */
  function* outwards(start: Node): Generator<Name | Call> {
    const isLink = ({ type }: Node): boolean =>
      type in shapes.calls ||
      type in shapes.members ||
      type in shapes.wrappers ||
      type in (shapes.special ?? {});
    for (let node: Node | null = start; node && (node === start || isLink(node)); node = node.parent) {
      const expression = read(node);
      if (expression.kind !== 'name' && expression.kind !== 'call') return;
      nodes.set(expression, node);
      yield expression;
    }
  }

  function find(pattern: RegExp): (Name | Call)[] {
    return [...text.matchAll(pattern)].flatMap(({ index }) => {
      let leaf = root.namedDescendantForIndex(index, index + 1);
      // The name in `a["b"]` is in a string.
      const isIndex = text[index - 2] === '[';
      while (isIndex && leaf && /string/.test(leaf.type)) leaf = leaf.parent;
      if (!leaf || !(/identifier|name|constant/.test(leaf.type) || leaf.type in shapes.members)) return [];
      let found: Name | Call | undefined;
      for (const expression of outwards(leaf)) {
        if (expression.offset !== index) break;
        found = expression;
      }
      return found ?? [];
    });
  }

  return {
    ...file,
    get declarations() {
      return declared().declarations;
    },
    get bases() {
      return declared().bases;
    },
    get links() {
      return links();
    },
    read,
    find,
    calls: (pattern) => find(pattern).filter((found) => found.kind === 'call'),
    isInTest: (offset) => tests().some(({ from, to }) => from <= offset && offset < to),
    nodeOf: (found) => nodes.get(found),
    callsAfter(found) {
      const node = nodes.get(found);
      const chain: (Name | Call)[] = [found];
      for (const link of node ? outwards(node) : []) {
        if (link.kind === 'call' && link.of === chain.at(-1)) chain.push(link);
      }
      return chain.slice(1) as Call[];
    },
    valueOf(declaration) {
      const node = valueNode(declaration);
      return node && read(node);
    },
    parametersOf(declaration) {
      const { node, nameNode, kind } = declaration;
      const value = valueNode(declaration);
      const holder =
        kind === 'function' ? (nameNode.parent ?? node) : /function/.test(value?.type ?? '') ? value : node;
      const list = fieldOf(holder, 'parameters', 'parameter') ?? childOfType(holder, 'parameter_list');
      if (list) return language.parameters(list, read, declaration);
      return kind === 'function' && language.omitsEmptyParameters ? [] : undefined;
    },
    attributesOf: (declaration) => language.attributes?.(declaration, read) ?? [],
    typeOf({ node, kind }) {
      const holder = node.type === 'variable_declarator' && !fieldOf(node, 'type') ? node.parent : node;
      const isAlias = node.type === 'type_alias_declaration';
      const type = fieldOf(holder, isAlias ? 'value' : 'return_type', 'result', 'returns', 'type');
      return kind === 'type' && /^(?:struct|interface|object)_/.test(type?.type ?? '')
        ? undefined
        : type?.text.replace(/^:\s*/, '');
    },
  };
}
