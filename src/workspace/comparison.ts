import { changesByPath, type Change } from '../repo/change.js';
import { openWorkspace, type Workspace, type WorkspaceOptions } from './workspace.js';

/** The two sides of a change, under one config. */
export interface Comparison {
  base: Workspace;
  head: Workspace;
  change: Change;
}

export async function compareWith(
  head: Workspace,
  change: Change,
  options: WorkspaceOptions,
): Promise<Comparison> {
  const changed = changesByPath(change);
  const shares = (path: string): boolean => !changed.has(path) && head.snapshot.entries.has(path);
  const sibling = { files: head, shares };
  return { base: await openWorkspace(change.base, head.loaded, { ...options, sibling }), head, change };
}
