import { getOrCreate } from '../base/collections.js';
import { literal, stringOf, type Call, type Entry, type Expression, type Scalar } from './expression.js';
import { childOfType, childrenOf, fieldOf, type Node } from './tree-sitter.js';

export type ReadExpression = (node: Node) => Expression;

/** A field's name, or a place among the named children. */
type Child = string | number;

/** Which nodes of a grammar are which kind of expression. Names, numbers and operations look alike in all. */
export interface ExpressionShapes {
  strings: readonly string[];
  /** Lists, or mappings when they hold pairs. */
  collections: readonly string[];
  /** The key and the value of an entry or of a keyword argument. Without its key, a node stands for its value. */
  pairs: Record<string, readonly [key: Child, value: Child]>;
  /** What a name is looked up in, and the name or index. */
  members: Record<string, readonly [object: Child, name: Child]>;
  /** What is called, and the receiver where the grammar keeps it apart. */
  calls: Record<string, readonly [callee: Child, receiver?: Child]>;
  /** Nodes that mean what one of their children means, such as parentheses. */
  wrappers: Record<string, Child>;
  spreads: readonly string[];
  /** Nodes that fit none of these. */
  special?: Record<string, (node: Node, read: ReadExpression) => Expression>;
}

const KEYWORDS = new Map<string, Scalar>([
  ...['true', 'True'].map((word) => [word, true] as const),
  ...['false', 'False'].map((word) => [word, false] as const),
  ...['null', 'nil', 'None', 'undefined', 'nullptr'].map((word) => [word, null] as const),
]);
const ESCAPES: Record<string, string> = { n: '\n', t: '\t', r: '\r', '\n': '' };
/** A line break that is escaped, a character by its code as in `\u00b0`, `\u{b0}` or `\xb0`, or any other escape. */
const ESCAPE = /\\(?:\n\s*|(u[\da-fA-F]{4}|u\{[\da-fA-F]{1,5}\}|x[\da-fA-F]{2})|(.))/gs;
/** Digits, which may have separators, and a suffix for the type: `0xff`, `1.5e3`, `1_000u64`, `10L`. */
const NUMBER =
  /^(-?(?:0[xob][\da-f_]+|(?:\d[\d_]*(?:\.[\d_]*)?|\.\d[\d_]*)(?:e[-+]?\d+)?))(?:[iuf](?:\d+|size)|[ulfdmn]{1,3})?$/i;
/** Docs may write the mode `0644` with or without its zero, and mean neither 644 nor 420. */
const OCTAL = /^0\d/;
const INTERPOLATIONS = [
  'template_substitution',
  'interpolation',
  'variable_name',
  'simple_expansion',
  'expansion',
];
const ARGUMENT_LISTS = ['arguments', 'argument_list', 'attribute_argument_list'];

/** Reads the expressions of one tree, each once. */
export function expressionReader(shapes: ExpressionShapes): ReadExpression {
  const known = new Map<number, Expression>();
  const read: ReadExpression = (node) => getOrCreate(known, node.id, () => convert(node));

  function convert(node: Node): Expression {
    const { type, startIndex: offset } = node;
    const special = shapes.special?.[type];
    if (special) return special(node, read);
    if (shapes.strings.includes(type))
      return childOfType(node, ...INTERPOLATIONS)
        ? { kind: 'unknown', offset }
        : literal(unquote(node.text), offset);
    if (shapes.collections.includes(type)) return collection(node);

    const [call, member] = [shapes.calls[type], shapes.members[type]];
    if (call) return callOf(node, ...call);
    if (member) return memberOf(childOf(node, member[0]), childOf(node, member[1]), offset);
    const inner = childOf(node, shapes.wrappers[type] ?? shapes.pairs[type]?.[1]);
    return inner ? read(inner) : plain(node);
  }

  function plain(node: Node): Expression {
    const { type, startIndex: offset } = node;
    const [left, right] = /^(?:binary|boolean_op)/.test(type)
      ? [fieldOf(node, 'left'), fieldOf(node, 'right')]
      : [];
    if (left && right) {
      const operator = fieldOf(node, 'operator')?.text ?? '';
      return { kind: 'operation', operator, left: read(left), right: read(right), offset };
    }
    const [operand] = type.includes('unary') ? childrenOf(node) : [];
    if (operand && node.firstChild?.type === '&') return read(operand);
    return node.endIndex - offset > 200 ? { kind: 'unknown', offset } : word(node.text, offset);
  }

  function entry(node: Node): Entry | undefined {
    const [keyChild, valueChild] = shapes.pairs[node.type] ?? [];
    const [key, value] = [childOf(node, keyChild), childOf(node, valueChild)];
    if (node.type.startsWith('shorthand'))
      return { key: node.text, value: read(node), offset: node.startIndex };
    if (!key || !value || key.id === value.id) return undefined;
    const name = read(key);
    const text = name.kind === 'name' && !name.of ? name.name : stringOf(name);
    return { key: text ?? key.text, value: read(value), offset: key.startIndex };
  }

  function contents(list: Node | undefined): Pick<Call, 'args' | 'keywords' | 'spreads'> {
    const found = { args: [] as Expression[], keywords: [] as Entry[], spreads: list?.hasError === true };
    for (const child of childrenOf(list)) {
      const pair = entry(child);
      if (pair) found.keywords.push(pair);
      else if (shapes.spreads.includes(child.type) || child.text === '...') found.spreads = true;
      else found.args.push(read(child));
    }
    return found;
  }

  function collection(node: Node): Expression {
    const offset = node.startIndex;
    const { args, keywords, spreads } = contents(fieldOf(node, 'body') ?? node);
    if (keywords.length === 0 && !/object|dictionary|hash|struct/.test(node.type))
      return spreads ? { kind: 'unknown', offset } : { kind: 'list', items: args, offset };
    const type = /^[\w.:]*?(\w+)(?:[<[].*)?$/.exec(fieldOf(node, 'type', 'name')?.text ?? '')?.[1];
    return { kind: 'mapping', type, entries: keywords, offset };
  }

  function memberOf(object: Node | undefined, key: Node | undefined, offset: number): Expression {
    const named = key && read(key);
    const isIndex = key?.nextSibling?.type === ']' || key?.type === 'bracketed_argument_list';
    const name = isIndex ? stringOf(named) : named?.kind === 'name' ? named.name : key?.text;
    if (name === undefined || !named) return { kind: 'unknown', offset };
    return { kind: 'name', name, of: object && read(object), offset: named.offset + Number(isIndex) };
  }

  function callOf(node: Node, calleeChild: Child, receiverChild?: Child): Expression {
    const [calleeNode, receiver] = [childOf(node, calleeChild), childOf(node, receiverChild)];
    const callee = calleeNode && read(calleeNode);
    const list = fieldOf(node, 'arguments', 'parameters') ?? childOfType(node, ...ARGUMENT_LISTS);
    // A tagged template or a generator stands in place of the list.
    const rest =
      list && !list.type.includes('argument') ? { ...contents(undefined), spreads: true } : contents(list);
    return callee?.kind === 'name'
      ? { ...callee, kind: 'call', of: receiver ? read(receiver) : callee.of, ...rest }
      : { kind: 'call', name: '', of: callee, offset: node.startIndex, ...rest };
  }

  return read;
}

function childOf(node: Node, child: Child | undefined): Node | undefined {
  if (child === undefined) return undefined;
  return typeof child === 'number' ? childrenOf(node).at(child) : fieldOf(node, child);
}

/** A number, a keyword, a symbol or a name. */
export function word(text: string, offset: number): Expression {
  const keyword = KEYWORDS.get(text);
  if (keyword !== undefined) return literal(keyword, offset);
  const number = Number(NUMBER.exec(text)?.[1]?.replaceAll('_', ''));
  if (!Number.isNaN(number) && !OCTAL.test(text)) return literal(number, offset);
  if (/^:\w+[?!]?$/.test(text)) return literal(text.slice(1), offset);
  return /^[#$@]?[\p{L}_$][\p{L}\p{N}_$]*[?!]?$/u.test(text)
    ? { kind: 'name', name: text, offset }
    : { kind: 'unknown', offset };
}

/** The text that a string literal stands for. */
export function unquote(source: string): string {
  const [, prefix = '', quote, content] = /^([A-Za-z@]*)#*("""|'''|["'`])(.*)\2#*$/s.exec(source) ?? [];
  if (content === undefined) return source;
  if (/r|@/i.test(prefix) || quote === '`') return content;
  return content.replace(ESCAPE, (_, code?: string, escaped?: string) =>
    code
      ? String.fromCodePoint(parseInt(code.replace(/[ux{}]/g, ''), 16))
      : (ESCAPES[escaped ?? '\n'] ?? escaped ?? ''),
  );
}

/** `@cached` as the call `@cached()`, so that an attribute with no arguments reads like any other. */
export function asCall(expression: Expression): Call[] {
  if (expression.kind === 'name')
    return [{ ...expression, kind: 'call', args: [], keywords: [], spreads: false }];
  return expression.kind === 'call' ? [expression] : [];
}
