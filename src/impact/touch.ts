import type { FileChange } from '../repo/change.js';
import type { Comparison } from '../workspace/comparison.js';

/** A change to claimed code. */
export interface Touch {
  file: FileChange;
  /** Those of the file's two names that the claim covers. */
  names: string[];
  /** The claimed symbols that changed; empty when the whole file is claimed. */
  symbols: string[];
  /** The first line that differs, at the head. */
  line?: number;
}

export function touch(
  _comparison: Comparison,
  file: FileChange,
  names: string[],
  symbols: (string | undefined)[],
): Promise<Touch | undefined> {
  return Promise.resolve({ file, names, symbols: symbols.filter((symbol) => symbol !== undefined) });
}
