import { posix } from 'node:path';
import { AGENTS, SHARED_FILE } from '../agents/table.js';
import { folderOf, nameOf } from '../base/paths.js';
import type { Snapshot } from '../repo/snapshot.js';

/** A CLAUDE.md that is a symlink to the AGENTS.md beside it does what an import would, and so reads as one. */
export async function linkedBridge(snapshot: Snapshot, path: string): Promise<Buffer | undefined> {
  if (snapshot.entries.get(path)?.kind !== 'symlink' || !AGENTS.some(({ bridge }) => bridge === nameOf(path)))
    return undefined;
  const target = posix.join(folderOf(path), (await snapshot.read(path)).toString());
  return target === posix.join(folderOf(path), SHARED_FILE) ? Buffer.from(`@${SHARED_FILE}\n`) : undefined;
}
