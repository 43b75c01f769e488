import { literal, stringOf, stringsOf } from '../expression.js';
import type { Binding, Declaration, Language, Links, Parameter } from '../language.js';
import { asCall, type ReadExpression } from '../read-expression.js';
import { childOfType, childrenOf, fieldOf, nodesWithKeyword, type Node } from '../tree-sitter.js';

const DECLARATIONS = `
  (function_definition) @function
  (class_definition) @type
  (class_definition superclasses: (_) @base)
  (type_alias_statement left: (_) @name) @type
  (assignment left: [(identifier) (attribute)] @name) @value
  (assignment left: (pattern_list (identifier) @name)) @value
  (if_statement condition: (_) @test consequence: (_) @closure (#match? @test "^__name__ == .__main__.$"))
  (lambda) @closure`;

export const python: Language = {
  name: 'python',
  grammars: { py: 'python', pyi: 'python' },
  labels: { python: 'py', python3: 'py', py3: 'py', pycon: 'py' },
  declarations: () => DECLARATIONS,
  wrappers: ['decorated_definition'],
  expressions: {
    strings: ['string'],
    collections: ['list', 'tuple', 'set', 'dictionary'],
    pairs: { pair: ['key', 'value'], keyword_argument: ['name', 'value'] },
    members: { attribute: ['object', 'attribute'], subscript: ['value', 'subscript'] },
    calls: { call: ['function'] },
    wrappers: { parenthesized_expression: 0, await: 0, decorator: 0 },
    spreads: ['list_splat', 'dictionary_splat'],
    special: {
      concatenated_string(node, read) {
        const parts = childrenOf(node).map((part) => stringOf(read(part)));
        const offset = node.startIndex;
        return parts.includes(undefined) ? { kind: 'unknown', offset } : literal(parts.join(''), offset);
      },
    },
  },

  isVisible: ({ name }) => !name.startsWith('_') || name === '__init__',

  isAccessor: ({ prefix }) => /^\s*@(?:[\w.]*property|\w+\.(?:setter|deleter))\b/m.test(prefix),

  parameters(list, read, { parent, prefix }) {
    const nodes = childrenOf(list);
    const slash = nodes.findIndex(({ type }) => type === 'positional_separator');
    const star = nodes.findIndex(({ text }) => /^\*(?!\*)/.test(text));
    const parameters = nodes.flatMap((node, index): Parameter[] => {
      if (node.type.endsWith('separator')) return [];
      const [, stars = '', name = ''] = /^(\**)(\w*)/.exec(node.text) ?? [];
      const value = fieldOf(node, 'value');
      const place = index < slash ? 'position' : star !== -1 && index > star ? 'name' : 'either';
      return [
        {
          name,
          offset: node.startIndex + stars.length,
          passed: stars === '*' ? 'rest' : stars === '**' ? 'keywords' : place,
          optional: stars !== '' || value !== undefined,
          default: value && read(value),
          type: fieldOf(node, 'type')?.text,
        },
      ];
    });
    const isBound =
      parent?.kind === 'type' && !prefix.includes('@staticmethod') && parameters[0]?.passed !== 'rest';
    return isBound ? parameters.slice(1) : parameters;
  },

  attributes: ({ node, prefix }, read) =>
    childrenOf(prefix.startsWith('@') ? node.parent : undefined)
      .filter(({ type }) => type === 'decorator')
      .flatMap((decorator) => asCall(read(decorator))),

  links: linksOf,
};

/** A module exports every name at its top level, those that it imports too. */
function linksOf(root: Node, declarations: readonly Declaration[], read: ReadExpression): Links {
  const imports = nodesWithKeyword(root, 'import')
    .filter(({ type }) => type.startsWith('import_'))
    .flatMap(importsOf);
  const own = declarations.filter(({ owners, local }) => owners.length === 0 && !local);
  const all = fieldOf(own.find(({ name }) => name === '__all__')?.node, 'right');
  const { text } = root;
  const isComputed = /\b__all__(?: \+=|\.)/.test(text);
  return {
    imports,
    exports: [...imports, ...own.map(({ name, offset }) => ({ name, original: name, offset }))],
    listed: all && !isComputed ? stringsOf(read(all)) : undefined,
    isOpen: own.some(({ name }) => name === '__getattr__') || /\bglobals\(\)[[.]|sys\.modules\[/.test(text),
  };
}

function importsOf(statement: Node): Binding[] {
  const module = fieldOf(statement, 'module_name');
  const from = module && { from: module.text, fromOffset: module.startIndex };
  if (childOfType(statement, 'wildcard_import'))
    return [{ name: '*', original: '*', offset: statement.startIndex, ...from }];
  return childrenOf(statement)
    .filter((node) => node.id !== module?.id)
    .map((node) => {
      const { text, startIndex: offset } = fieldOf(node, 'name') ?? node;
      const name = fieldOf(node, 'alias')?.text ?? text;
      return from
        ? { name, original: text, offset, ...from }
        : { name, original: '*', offset, from: text, fromOffset: offset };
    });
}
