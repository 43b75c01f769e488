import type { List as ListNode, TableRow } from 'mdast';
import { compareRanges, contains, type Range } from '../base/lines.js';
import type { CodeBlock, Heading, List, Row, Section, Span, Table } from './document.js';
import { isFrontmatter } from './frontmatter.js';
import type { HtmlParts } from './html.js';
import type { Source } from './source.js';
import { textOf } from './tree.js';

export function readHeadings(source: Source, html: HtmlParts): Heading[] {
  const headings = source.tree.select('heading').map((node): Heading => {
    const untrimmed = textOf(node, { html: false });
    return { text: untrimmed.trim(), untrimmed, depth: node.depth, html: false, range: source.rangeOf(node) };
  });
  return [...headings, ...html.headings].sort((a, b) => compareRanges(a.range, b.range));
}

export function readSections(source: Source): Section[] {
  const lastLine = source.lines().count - (source.parsed.endsWith('\n') ? 1 : 0);
  const sections: Section[] = [];
  const open: { section: Section; index: number }[] = [];
  for (const node of source.tree.topLevel((type) => type === 'heading')) {
    if (node.type !== 'heading') continue;
    const range = source.rangeOf(node);
    const previous = sections.at(-1);
    if (previous) previous.ownEndLine = range.line - 1;
    for (let top = open.at(-1); top && top.section.depth >= node.depth; top = open.at(-1)) {
      top.section.endLine = range.line - 1;
      open.pop();
    }
    const title = textOf(node, { html: false }).replaceAll('\u00a0', ' ').trim();
    const section = {
      title,
      depth: node.depth,
      range,
      ownEndLine: lastLine,
      endLine: lastLine,
      parent: open.at(-1)?.index,
    };
    open.push({ section, index: sections.push(section) - 1 });
  }
  return sections;
}

export function readCodeBlocks(source: Source): CodeBlock[] {
  return source.tree.select('code').map((node) => {
    const range = source.rangeOf(node);
    const start = node.position?.start.offset ?? 0;
    const fenced = /^(?:```|~~~)/.test(source.parsed.slice(start, start + 3));
    const firstLine = range.line + (fenced ? 1 : 0);
    return { text: node.value, language: node.lang ?? '', meta: node.meta ?? '', fenced, firstLine, range };
  });
}

export function readTables(source: Source): Table[] {
  const readRow = (row: TableRow): Row => ({
    cells: row.children.map((cell) => ({ text: textOf(cell).trim(), range: source.rangeOf(cell) })),
    range: source.rangeOf(row),
  });
  return source.tree.select('table').flatMap((node) => {
    const [header, ...rows] = node.children.map(readRow);
    return header ? [{ header, rows, range: source.rangeOf(node) }] : [];
  });
}

export function readLists(source: Source): List[] {
  const outer: Range[] = [];
  return source.tree.select('list').map((node: ListNode) => {
    const range = source.rangeOf(node);
    for (let top = outer.at(-1); top && !contains(top, range); top = outer.at(-1)) outer.pop();
    const items = node.children.map((item) => ({
      text: textOf(item),
      checked: item.checked ?? undefined,
      range: source.rangeOf(item),
    }));
    return { ordered: node.ordered === true, depth: outer.push(range) - 1, items, range };
  });
}

export function readBlocks(source: Source): Span[] {
  return source.tree
    .topLevel((type) => !isFrontmatter(type))
    .map((node) => ({ type: node.type, text: textOf(node), range: source.rangeOf(node) }));
}
