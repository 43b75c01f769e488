import type { Range } from '../base/lines.js';

/**
 * A parsed Markdown file as flat lists in source order. Wherever a field is called `text` below the top level,
 * markup is dropped and the content of code spans is kept.
 */
export interface Document {
  readonly version: 1;
  readonly path: string;
  /** The source, with no byte-order mark and with LF line ends. Ranges refer to it. */
  readonly text: string;
  readonly frontmatter: Frontmatter | undefined;
  /** Every heading, those in quotes, lists and HTML too. */
  readonly headings: readonly Heading[];
  /** One for each Markdown heading at the top level. */
  readonly sections: readonly Section[];
  readonly links: readonly Link[];
  /** Uses of a link definition. */
  readonly references: readonly Reference[];
  /** The `id` and `name` attributes of HTML elements. */
  readonly anchors: readonly Fragment[];
  /** The insides of HTML comments, trimmed. */
  readonly comments: readonly Fragment[];
  readonly codeBlocks: readonly CodeBlock[];
  readonly codeSpans: readonly Fragment[];
  readonly tables: readonly Table[];
  readonly lists: readonly List[];
  /** The top-level blocks, without the frontmatter. */
  readonly blocks: readonly Span[];
  /** Headings, paragraphs, links, text, code and HTML at any depth, so they overlap. */
  readonly spans: readonly Span[];
}

export interface Fragment {
  text: string;
  range: Range;
}

export interface Span extends Fragment {
  /** The mdast node type. */
  type: string;
}

export interface Frontmatter {
  format: 'yaml' | 'toml';
  /** What stands between the fences. */
  source: string;
  /** Empty when the source is malformed or not a mapping. */
  data: Record<string, unknown>;
  error?: { message: string; line: number };
  range: Range;
}

export interface Heading extends Fragment {
  depth: number;
  /** Like `text`, but with the spaces that a leading or trailing image leaves behind. */
  untrimmed: string;
  html: boolean;
}

export interface Section {
  title: string;
  depth: number;
  /** The heading. */
  range: Range;
  /** The last line before the next heading of any depth. */
  ownEndLine: number;
  /** The last line, with subsections. */
  endLine: number;
  /** An index into `sections`. */
  parent: number | undefined;
}

export interface Link extends Fragment {
  /** For a definition, `text` is its identifier. */
  kind: 'link' | 'image' | 'definition';
  url: string;
  html: boolean;
}

export interface Reference extends Fragment {
  kind: 'link' | 'image';
  identifier: string;
}

export interface CodeBlock extends Fragment {
  language: string;
  /** The info string after the language. */
  meta: string;
  fenced: boolean;
  /** The line on which `text` starts. */
  firstLine: number;
}

export interface Table {
  header: Row;
  rows: Row[];
  range: Range;
}

export interface Row {
  /** As many as were written, which may be more or fewer than the header has. */
  cells: Fragment[];
  range: Range;
}

export interface List {
  ordered: boolean;
  /** 0 for an outermost list. */
  depth: number;
  items: ListItem[];
  range: Range;
}

export interface ListItem extends Fragment {
  /** Undefined unless the item is a task. */
  checked: boolean | undefined;
}
