import type { Range } from '../base/lines.js';
import type { CodeBlock, Document } from '../markdown/document.js';

/** One file on both sides of a change or a commit. A side where it is absent or unreadable is ''. */
export interface Edit {
  /** The name that it had before. */
  path: string;
  before: string;
  after: string;
}

/** Something that went away. */
export interface Loss {
  name: string;
  /** Where it was. */
  cause: { file: string; line?: number; commit?: string; date?: string };
  renamedTo?: string;
}

/** A place where a doc shows a name, a path or a command. */
export interface Mention {
  document: Document;
  range: Range;
  /** As the doc has it. */
  written: string;
  /** Absent in a code span. */
  block?: CodeBlock;
}

/** A mention of something that went away. */
export interface Stale {
  mention: Mention;
  loss: Loss;
  message: string;
  hint: string;
  /** What to write instead, where there is no doubt about it. */
  replacement?: string;
}
