import { stringOf } from '../expression.js';
import type { Language, Parameter } from '../language.js';
import { childrenOf, fieldOf } from '../tree-sitter.js';

const DECLARATIONS = `
  (method name: (_) @name) @function
  (singleton_method name: (_) @name) @function
  (alias name: (_) @name) @member
  (class name: (_) @name) @type
  (module name: (_) @name) @type
  (assignment left: (constant) @name) @value
  (call method: (_) @macro arguments: (argument_list (simple_symbol) @name @member)
    (#match? @macro "^(c?attr_[a-z]+|mattr_[a-z]+|alias_method|define_method|delegate|def_delegators?)$"))
  (superclass) @base
  (call method: (_) @macro arguments: (_) @base (#match? @macro "^(include|extend|prepend)$"))`;

const PASSED: Record<string, Parameter['passed']> = {
  splat_parameter: 'rest',
  forward_parameter: 'rest',
  hash_splat_parameter: 'keywords',
  keyword_parameter: 'name',
};

export const ruby: Language = {
  name: 'ruby',
  grammars: { rb: 'ruby' },
  labels: { ruby: 'rb' },
  declarations: () => DECLARATIONS,
  wrappers: [],
  expressions: {
    strings: ['string'],
    collections: ['array', 'hash'],
    pairs: { pair: ['key', 'value'] },
    members: { scope_resolution: ['scope', 'name'], element_reference: ['object', -1] },
    calls: { call: ['method', 'receiver'] },
    wrappers: { parenthesized_statements: 0 },
    spreads: ['splat_argument', 'hash_splat_argument', 'block_argument'],
  },

  // `private` on a line of its own holds for the methods below it.
  isVisible({ parent, from, kind, name, node }) {
    const before = parent?.node.text.slice(0, from - parent.node.startIndex) ?? '';
    const section = [...before.matchAll(/^\s*(private|protected|public)\s*$/gm)].at(-1)?.[1] ?? 'public';
    const isHidden = node.type === 'method' && (section !== 'public' || /\bprivate $/.test(before));
    return kind === 'type' || (!isHidden && !name.startsWith('_'));
  },

  parameters: (list, read) =>
    childrenOf(list)
      .filter(({ type }) => type !== 'block_parameter')
      .map((node) => {
        const [name = node, value] = [fieldOf(node, 'name'), fieldOf(node, 'value')];
        const passed = PASSED[node.type] ?? 'position';
        return {
          name: name.text,
          offset: name.startIndex,
          passed,
          optional: value !== undefined || passed === 'rest' || passed === 'keywords',
          default: value && read(value),
        };
      }),

  links: (root, _, read) => ({
    imports: childrenOf(root).flatMap((node) => {
      const call = node.text.startsWith('require ') ? read(node) : undefined;
      const [path] = call?.kind === 'call' ? call.args : [];
      const from = stringOf(path);
      return path && from
        ? { name: '', original: '*', offset: path.offset, from, fromOffset: path.offset + 1 }
        : [];
    }),
  }),
};
