import type { Agent } from '../agents/table.js';
import type { SourceItem } from './source.js';

/** A file that is docgate's as a whole. */
export interface Output {
  path: string;
  content: string | Buffer;
  /** What it is made from. */
  items: readonly SourceItem[];
  /** It must stay out of git. */
  personal?: boolean;
  /** Matches a hand-written file that does the job as well, and may stay. */
  satisfiedBy?: RegExp;
}

/** One value, or one item of a list, in a file that holds other settings too. */
export interface Setting {
  /** The first that exists, or else the first. */
  files: readonly string[];
  key: readonly string[];
  value: unknown;
  inList?: boolean;
}

/** All that the source comes to. */
export interface Rendering {
  outputs: Output[];
  settings: Setting[];
  /** Says what an agent cannot express. `items` are names. */
  note(agent: Agent, what: string, item: string): void;
}
