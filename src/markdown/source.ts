import type { Nodes } from 'mdast';
import type { LineIndex, Range } from '../base/lines.js';
import type { Tree } from './tree.js';

/** What the parts of a `Document` are read from. */
export interface Source {
  path: string;
  tree: Tree;
  /** The text that was parsed, to which node offsets refer. */
  parsed: string;
  /** The lines of the text as written. */
  lines(): LineIndex;
  /** A node's range in the text as written. */
  rangeOf(node: Nodes): Range;
}

export function rangeReader(shifts: readonly number[]): Source['rangeOf'] {
  return ({ position }) => {
    if (!position) return { line: 1, column: 1, endLine: 1, endColumn: 1 };
    const { start, end } = position;
    return {
      line: start.line,
      column: start.column + (shifts[start.line - 1] ?? 0),
      endLine: end.line,
      endColumn: end.column + (shifts[end.line - 1] ?? 0),
    };
  };
}
