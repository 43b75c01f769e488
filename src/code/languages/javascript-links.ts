import { dottedName, stringOf, type Expression } from '../expression.js';
import type { Binding, Declaration, Links } from '../language.js';
import type { ReadExpression } from '../read-expression.js';
import { childOfType, childrenOf, descendantsOf, fieldOf, type Node } from '../tree-sitter.js';

type From = Pick<Binding, 'from' | 'fromOffset'>;

/** The imports and exports of an ES module or of CommonJS. */
export function javascriptLinks(
  root: Node,
  declarations: readonly Declaration[],
  read: ReadExpression,
): Links {
  // `exports[name] = …` may export anything.
  const links: Links = { imports: [], exports: [], isOpen: /\bexports\[/.test(root.text) };
  for (const statement of childrenOf(root)) {
    const { type } = statement;
    if (type === 'import_statement') links.imports.push(...importsOf(statement, read));
    else if (type === 'export_statement') readExport(statement, read, links);
    else if (type === 'expression_statement') readCommonJsExport(statement, read, links);
    // `declare module "name" { … }` exports all that it holds.
    else if (type === 'ambient_declaration' && childOfType(statement, 'module')) links.isOpen = true;
  }
  for (const { name, offset, prefix, owners, local, node } of declarations) {
    if (local) continue;
    if (owners.length === 0 && /^(?:@.*\s)?export\s(?!\s*default)/s.test(prefix))
      links.exports.push({ name, original: name, offset });
    else if (owners.length === 0 && /^export\s+default/.test(prefix))
      links.exports.push({ name: 'default', original: name, offset });
    else if (/^(?:module\.)?exports\.\w+$/.test(fieldOf(node, 'left')?.text ?? ''))
      links.exports.push(exportOf(name, read(fieldOf(node, 'right') ?? node), offset));
  }
  if (/\b(?:require|import)\(/.test(root.text)) links.imports.push(...requiresOf(root, read));
  return links;
}

function fromOf(source: Expression | undefined): From {
  return source ? { from: stringOf(source), fromOffset: source.offset + 1 } : {};
}

/** The module of `require('a')` or `import('a')`. */
function requiredBy(value: Expression | undefined): From | undefined {
  return value?.kind === 'call' && /^(?:require|import)$/.test(value.name) && !value.of
    ? fromOf(value.args[0])
    : undefined;
}

function specifierOf(node: Node, from: From): Binding {
  const original = fieldOf(node, 'name', 'key', 'left') ?? node;
  const name = fieldOf(node, 'alias', 'value') ?? original;
  return { name: name.text, original: original.text, offset: original.startIndex, ...from };
}

function importsOf(statement: Node, read: ReadExpression): Binding[] {
  const clause = childOfType(statement, 'import_clause', 'import_require_clause');
  const source = fieldOf(statement, 'source') ?? fieldOf(clause, 'source');
  const from = fromOf(source && read(source));
  const bindings = childrenOf(clause).flatMap((part): Binding[] => {
    if (part.type === 'named_imports') return childrenOf(part).map((node) => specifierOf(node, from));
    if (part.type === 'string') return [];
    const name = childOfType(part, 'identifier') ?? part;
    const original = part.type === 'identifier' && clause?.type === 'import_clause' ? 'default' : '*';
    return [{ name: name.text, original, offset: name.startIndex, ...from }];
  });
  return bindings.length > 0
    ? bindings
    : [{ name: '', original: '*', offset: statement.startIndex, ...from }];
}

function requiresOf(root: Node, read: ReadExpression): Binding[] {
  return descendantsOf(root, 'variable_declarator').flatMap((node) => {
    const [target, valueNode] = [fieldOf(node, 'name'), fieldOf(node, 'value')];
    if (!target || !valueNode || !/^(?:await )?(?:require|import)\(/.test(valueNode.text)) return [];
    const value = read(valueNode);
    const from = requiredBy(value);
    if (from && target.type === 'object_pattern')
      return childrenOf(target).flatMap((field) =>
        field.type === 'rest_pattern' ? [] : specifierOf(field, from),
      );
    if (from) return { name: target.text, original: '*', offset: target.startIndex, ...from };
    // `require('a').b`, or `require('a')()`, which has no name.
    if (value.kind !== 'name' && value.kind !== 'call') return [];
    const inner = requiredBy(value.of);
    return inner ? { name: target.text, original: value.name || '*', offset: value.offset, ...inner } : [];
  });
}

function readExport(statement: Node, read: ReadExpression, links: Links): void {
  const declaration = fieldOf(statement, 'declaration');
  // `export const { a, b } = c` declares no name that the query finds.
  if (declaration) {
    links.isOpen ||= /^\w+\s*[{[]/.test(declaration.text.slice(0, 20));
    return;
  }
  const source = fieldOf(statement, 'source');
  const from = fromOf(source && read(source));
  const offset = statement.startIndex;
  const [clause, namespace] = [
    childOfType(statement, 'export_clause'),
    childOfType(statement, 'namespace_export'),
  ];
  if (clause) links.exports.push(...childrenOf(clause).map((node) => specifierOf(node, from)));
  else if (source)
    links.exports.push({ name: childrenOf(namespace)[0]?.text ?? '*', original: '*', offset, ...from });
  else {
    const value = childrenOf(statement).at(-1);
    if (value) links.exports.push(exportOf('default', read(value), offset));
    // With `export = a`, the members of `a` are exports too.
    links.isOpen ||= /^export\s*=/.test(statement.text);
  }
}

function exportOf(name: string, value: Expression, offset: number): Binding {
  const from = requiredBy(value);
  if (from) return { name, original: '*', offset, ...from };
  return { name, original: value.kind === 'name' && !value.of ? value.name : name, offset };
}

function readCommonJsExport(statement: Node, read: ReadExpression, links: Links): void {
  if (!/\bexports\b/.test(statement.text.slice(0, 100))) return;
  const [assignment] = childrenOf(statement);
  const [left, right] = [fieldOf(assignment, 'left'), fieldOf(assignment, 'right')];
  const target = left ? dottedName(read(left)) : '';
  if (/^(?:module\.)?exports\./.test(target)) return;
  const value = right && /^(?:module\.)?exports$/.test(target) ? read(right) : undefined;
  const from = requiredBy(value);
  if (from) links.exports.push({ name: '*', original: '*', offset: statement.startIndex, ...from });
  else if (value?.kind === 'mapping') {
    links.exports.push(...value.entries.map((entry) => exportOf(entry.key, entry.value, entry.offset)));
    links.isOpen ||= childrenOf(right).some(({ text }) => /^(?:\.\.\.|\[)/.test(text));
  } else {
    // A function or a class may have any property, and so may the result of `Object.assign(exports, …)`.
    if (value) links.exports.push(exportOf('default', value, statement.startIndex));
    links.isOpen = true;
  }
}
