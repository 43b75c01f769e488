import type { Snapshot } from '../repo/snapshot.js';
import type { Output } from './output.js';

export type Reason = 'missing' | 'source-changed' | 'edited' | 'hand-written' | 'left-over';

/** A file that is not as the source would have it. */
export interface Difference {
  path: string;
  reason: Reason;
  /** Whether putting it right would lose something that a person wrote. */
  loses: boolean;
  /** In a file of settings: the key. */
  key?: string;
  before: Buffer | undefined;
  /** Undefined to remove the file. */
  after: Buffer | undefined;
  output?: Output;
}

/** The files that sync compares with. A check sees a snapshot, and sync itself the disk, with what git ignores. */
export interface Files {
  snapshot: Snapshot;
  read(path: string): Promise<Buffer | undefined>;
  /** Whether personal files, and ignored ones, are there to be seen. */
  onDisk: boolean;
}

export function describeDifference({ path, reason, key, loses }: Difference): {
  message: string;
  hint: string;
} {
  const subject = key === undefined ? path : `${key} in ${path}`;
  const force = '"docgate sync --force" keeps a backup and goes on';
  const [message, hint] = {
    missing: [`${path} is missing: the source changed`, 'Run "docgate sync"'],
    'source-changed': [`${subject} is behind: the source changed`, 'Run "docgate sync"'],
    edited: [
      `${subject} was edited by hand`,
      `${key === undefined ? '"docgate sync --pull" carries the edit to the source' : 'Make the edit in mcp.json'}; ${force}`,
    ],
    'hand-written': [
      `${subject} is hand-written, and in the way`,
      `"docgate import" takes it into the source; then ${force}`,
    ],
    'left-over': [
      `${subject} is left over${loses ? ', and was edited by hand' : ''}: nothing in the source makes it`,
      loses ? `Move what you need to the source; ${force}` : 'Run "docgate sync"',
    ],
  }[reason];
  return { message: message ?? '', hint: hint ?? '' };
}
