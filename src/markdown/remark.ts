import type { Nodes } from 'mdast';
import { remark } from 'remark';
import remarkFrontmatter from 'remark-frontmatter';
import remarkGfm from 'remark-gfm';
import remarkMath from 'remark-math';
import { keepToLimits } from './limits.js';
import type { NodeOf, NodeType, Parser } from './tree.js';

const processor = remark()
  .use(remarkGfm)
  .use(remarkFrontmatter, ['yaml', 'toml'])
  .use(remarkMath, { singleDollarTextMath: false })
  .freeze();

/** The reference parser. It runs everywhere. */
export const remarkParser: Parser = {
  name: 'remark',
  parse(text) {
    const root = processor.parse(text);
    const nodes: Nodes[] = [];
    const visit = (node: Nodes, depth: number): void => {
      keepToLimits(depth, nodes.length);
      nodes.push(node);
      if ('children' in node) for (const child of node.children) visit(child, depth + 1);
    };
    visit(root, 0);
    return {
      topLevel: (isWanted) => root.children.filter(({ type }) => isWanted(type)),
      select: <T extends NodeType>(...types: T[]) =>
        nodes.filter((node): node is NodeOf<T> => types.includes(node.type as T)),
    };
  },
};
