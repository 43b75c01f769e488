import { applyPatch, parsePatch, reversePatch } from 'diff';
import { mapAsync } from '../base/collections.js';
import type { Change, FileChange } from '../repo/change.js';
import { peekText } from '../repo/lookup.js';
import { overlaySnapshot, type Snapshot } from '../repo/snapshot.js';

/** A changed file as the API lists it. */
export interface ListedFile {
  filename: string;
  previous_filename?: string;
  status: string;
  changes: number;
  /** Absent for a binary file, a large diff and a pure rename. */
  patch?: string;
}

/**
 * The change that a file list describes, with its base made by undoing the patches on `head`. A file whose patch is
 * missing counts as having been empty, so that all that is wrong in it is introduced; those are the `unknown`.
 */
export async function changeFromList(
  head: Snapshot,
  listed: readonly ListedFile[],
): Promise<{ change: Change; unknown: string[] }> {
  const base = new Map<string, Buffer | string | null>();
  const unknown: string[] = [];
  const files = await mapAsync(
    listed.filter(({ status }) => status !== 'unchanged'),
    async (file): Promise<FileChange> => {
      const { filename: path, previous_filename: previous = path, patch } = file;
      if (file.status === 'added' || file.status === 'copied')
        return { status: 'added', path, previousPath: path };
      const now = (await peekText(head, path)) ?? '';
      const before =
        patch === undefined ? (file.changes === 0 && previous !== path ? now : false) : undo(patch, now);
      if (before === false && file.changes > 0) unknown.push(previous);
      base.set(previous, before || '');
      return {
        status: file.status === 'removed' ? 'deleted' : previous === path ? 'modified' : 'renamed',
        path,
        previousPath: previous,
      };
    },
  );
  for (const { path } of files) if (!base.has(path)) base.set(path, null);
  return { change: { base: overlaySnapshot(base, head), head, files }, unknown: unknown.sort() };
}

function undo(patch: string, text: string): string | false {
  try {
    const [parsed] = parsePatch(`${patch.replaceAll('\r', '')}\n`);
    return parsed ? applyPatch(text, reversePatch(parsed)) : false;
  } catch {
    return false;
  }
}

/** The lines of the head that each hunk of a patch shows. A review can comment within one of them only. */
export function hunksOf(patch = ''): { first: number; last: number }[] {
  return [...patch.matchAll(/^@@ -\S+ \+(\d+)(?:,(\d+))? @@/gm)].map(([, first, length = 1]) => ({
    first: Number(first),
    last: Number(first) + Number(length) - 1,
  }));
}
