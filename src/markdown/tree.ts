import type { Nodes } from 'mdast';

export type NodeType = Nodes['type'];
export type NodeOf<T extends NodeType> = Extract<Nodes, { type: T }>;

/** mdast, with a way to reach nodes by type that spares a parser from building the others. */
export interface Tree {
  /** The children of the root that have a wanted type. */
  topLevel(isWanted: (type: string) => boolean): Nodes[];
  /** In source order, a parent before its children. */
  select<T extends NodeType>(...types: T[]): NodeOf<T>[];
}

export type ParserName = 'satteri' | 'remark';

export interface Parser {
  name: ParserName;
  /** Throws a `RangeError` past a limit. */
  parse(text: string): Tree;
}

/** The text of a node with its markup dropped. */
export function textOf(node: Nodes, keep: { html: boolean } = { html: true }): string {
  if (node.type === 'html' && !keep.html) return '';
  if ('value' in node) return node.value;
  if (node.type === 'break') return '\n';
  if (!('children' in node)) return '';
  const separator = node.type === 'table' ? '\n' : node.type === 'tableRow' ? '\t' : '';
  return node.children.map((child) => textOf(child, keep)).join(separator);
}
