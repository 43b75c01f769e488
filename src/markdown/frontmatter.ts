import { isRecord } from '../base/collections.js';
import { parseData, type KeyPath } from '../base/data.js';
import { UserError } from '../base/errors.js';
import type { Frontmatter } from './document.js';
import type { Source } from './source.js';

export function isFrontmatter(type: string | undefined): type is Frontmatter['format'] {
  return type === 'yaml' || type === 'toml';
}

export function readFrontmatter(source: Source): Frontmatter | undefined {
  if (!/^(?:---|\+\+\+)/.test(source.parsed)) return undefined;
  const [node] = source.tree.topLevel(isFrontmatter);
  const format: string | undefined = node?.type;
  if (!node || !('value' in node) || !isFrontmatter(format)) return undefined;

  const frontmatter: Frontmatter = { format, source: node.value, data: {}, range: source.rangeOf(node) };
  try {
    const { value } = parseData(node.value, source.path, format, 2);
    return { ...frontmatter, data: isRecord(value) ? value : {} };
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    return { ...frontmatter, error: { message: error.message, line: error.place?.line ?? 1 } };
  }
}

/** Finds the line of a key or list item, or of the nearest one above it that exists. */
export function frontmatterLines({ source, format, error }: Frontmatter): (path: KeyPath) => number {
  if (error) return () => 1;
  const data = parseData(source, '', format, 2);
  return (path) => data.locate(path).line ?? 1;
}
