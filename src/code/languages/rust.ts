import { attributesBefore } from '../declarations.js';
import type { Call, Entry, Expression } from '../expression.js';
import type { Binding, Declaration, Language, Parameter } from '../language.js';
import { asCall, type ReadExpression } from '../read-expression.js';
import { childOfType, childrenOf, fieldOf, nodesWithKeyword, type Node } from '../tree-sitter.js';

const DECLARATIONS = `
  (function_item) @function
  (function_signature_item) @function
  (macro_definition) @function
  (struct_item) @type
  (enum_item) @type
  (union_item) @type
  (trait_item) @type
  (type_item) @type
  (associated_type) @type
  (mod_item) @type
  (const_item) @value
  (static_item) @value
  (field_declaration) @member
  (enum_variant) @member
  (impl_item type: (_) @name) @scope
  (impl_item trait: (_) @base)
  (closure_expression) @closure`;

export const rust: Language = {
  name: 'rust',
  grammars: { rs: 'rust' },
  labels: { rust: 'rs' },
  declarations: () => DECLARATIONS,
  wrappers: [],
  expressions: {
    strings: ['string_literal', 'raw_string_literal', 'char_literal'],
    collections: ['array_expression', 'struct_expression'],
    pairs: { field_initializer: ['field', 'value'] },
    members: {
      field_expression: ['value', 'field'],
      scoped_identifier: ['path', 'name'],
      scoped_type_identifier: ['path', 'name'],
    },
    calls: { call_expression: ['function'] },
    wrappers: {
      parenthesized_expression: 0,
      try_expression: 0,
      await_expression: 0,
      reference_expression: 'value',
      generic_function: 'function',
      generic_type: 'type',
      attribute_item: 0,
    },
    spreads: ['base_field_initializer'],
    special: { macro_invocation: macroOf, attribute: macroOf },
  },

  isVisible: ({ prefix, parent }) =>
    /(?:^|[\s\]])pub\s|#\[macro_export/.test(prefix) || sharesVisibility(parent),

  isTest: ({ prefix }) => /#\[(?:cfg\(test\)|test)\]/.test(prefix),

  parameters: (list) =>
    childrenOf(list)
      .filter(({ type }) => type === 'parameter')
      .map((node): Parameter => ({
        name: fieldOf(node, 'pattern')?.text ?? '',
        offset: node.startIndex,
        passed: 'position',
        optional: false,
        type: fieldOf(node, 'type')?.text,
      }))
      .filter(({ name }) => name !== 'self'),

  attributes: ({ node, prefix }, read) =>
    (prefix.startsWith('#') ? attributesBefore(node) : [])
      .flatMap((item) => asCall(read(item)))
      // `#[cfg_attr(feature = "serde", serde(rename = "a"))]` holds the attribute that matters.
      .flatMap((call) => (call.name === 'cfg_attr' ? call.args.flatMap(asCall) : call)),

  links(root, declarations) {
    const uses = nodesWithKeyword(root, 'use')
      .filter(({ type }) => type === 'use_declaration')
      .map((node) => ({
        isExport: /^pub\s/.test(node.text),
        bindings: bindingsOf(fieldOf(node, 'argument'), undefined),
      }));
    const own = declarations.filter(
      (item) => item.owners.length === 0 && !item.local && rust.isVisible(item),
    );
    return {
      imports: uses.flatMap(({ bindings }) => bindings),
      exports: [
        ...uses.flatMap(({ isExport, bindings }) => (isExport ? bindings : [])),
        ...own.map(({ name, offset }) => ({ name, original: name, offset })),
      ],
      // A macro at the top level may declare anything.
      isOpen: childrenOf(root).some(
        ({ type }) => type === 'macro_invocation' || type === 'expression_statement',
      ),
    };
  },
};

/** What an enum or a trait holds is as visible as they are. */
function sharesVisibility(holder: Declaration | undefined): boolean {
  return /^(?:enum|trait)_/.test(holder?.node.type ?? '');
}

/** Flattens `a::{b as c, d::*}`. `from` is the path so far. */
function bindingsOf(node: Node | undefined, from: Node[] | undefined): Binding[] {
  if (!node) return [];
  const below = (path: Node | undefined): Node[] => [...(from ?? []), ...(path ? [path] : [])];
  const at = (path: Node[]): Pick<Binding, 'from' | 'fromOffset'> => ({
    from: path.map(({ text }) => text).join('::'),
    fromOffset: path[0]?.startIndex,
  });
  const offset = node.startIndex;
  if (node.type === 'use_list') return childrenOf(node).flatMap((child) => bindingsOf(child, from));
  if (node.type === 'scoped_use_list') return bindingsOf(fieldOf(node, 'list'), below(fieldOf(node, 'path')));
  if (node.type === 'use_wildcard')
    return [{ name: '*', original: '*', offset, ...at(below(childrenOf(node)[0])) }];
  if (node.type === 'use_as_clause') {
    const name = fieldOf(node, 'alias')?.text ?? '';
    return bindingsOf(fieldOf(node, 'path'), from).map((binding) => ({ ...binding, name }));
  }
  const last = fieldOf(node, 'name') ?? node;
  const path = below(fieldOf(node, 'path'));
  if (path.length === 0) return [{ name: last.text, original: '*', offset, ...at([last]) }];
  if (last.text === 'self')
    return [{ name: /\w*$/.exec(path.at(-1)?.text ?? '')?.[0] ?? '', original: '*', offset, ...at(path) }];
  return [{ name: last.text, original: last.text, offset: last.startIndex, ...at(path) }];
}

/** The grammar leaves the inside of a macro or an attribute as tokens. Most read as the arguments of a call. */
function macroOf(node: Node, read: ReadExpression): Expression {
  const [path] = childrenOf(node);
  const [name] = path ? asCall(read(path)) : [];
  if (!name) return { kind: 'unknown', offset: node.startIndex };
  const value = fieldOf(node, 'value');
  const call = { ...name, ...argumentsOf(childOfType(node, 'token_tree'), read), spreads: true };
  if (name.name === 'vec') return { kind: 'list', items: call.args, offset: name.offset };
  return value ? { ...call, args: [read(value)] } : call;
}

function argumentsOf(tree: Node | undefined, read: ReadExpression): Pick<Call, 'args' | 'keywords'> {
  const groups: Node[][] = [[]];
  for (const token of (tree?.children ?? []).slice(1, -1)) {
    if (token?.type === ',') groups.push([]);
    else if (token && !token.type.endsWith('comment')) groups.at(-1)?.push(token);
  }
  const args: Expression[] = [];
  const keywords: Entry[] = [];
  for (const tokens of groups) {
    const [first, second, ...rest] = tokens;
    if (!first) continue;
    if (second?.type === '=')
      keywords.push({ key: first.text, value: valueOf(rest, read), offset: first.startIndex });
    else args.push(valueOf(tokens, read));
  }
  return { args, keywords };
}

function valueOf(tokens: readonly Node[], read: ReadExpression): Expression {
  const [first, second] = tokens.filter(({ type }) => type !== '&');
  const offset = first?.startIndex ?? 0;
  if (first?.type === 'token_tree' && !second)
    return { kind: 'list', items: argumentsOf(first, read).args, offset };
  if (first && !second) return read(first);
  if (first && second?.type === 'token_tree' && tokens.length === 2)
    return { kind: 'call', name: first.text, ...argumentsOf(second, read), spreads: false, offset };
  const last = tokens.at(-1);
  return last && second?.type === '::' && tokens.length === 3 && first
    ? { kind: 'name', name: last.text, of: read(first), offset: last.startIndex }
    : { kind: 'unknown', offset };
}
