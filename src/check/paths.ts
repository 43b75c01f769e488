import { UserError } from '../base/errors.js';
import { compileGlob, type PathFilter } from '../base/glob.js';
import { suggest } from '../base/nearest.js';
import { isWithin } from '../base/paths.js';
import type { Workspace } from '../workspace/workspace.js';

/** Matches what some files, folders or globs name. One that names no document is a `UserError`. */
export function matchPaths(workspace: Workspace, paths: readonly string[]): PathFilter {
  const documents = new Set(workspace.documents);
  const filters = paths.flatMap((path): PathFilter[] => {
    if (documents.has(path)) return [];
    const glob = compileGlob(path);
    const matches = (file: string): boolean => isWithin(file, path) || glob.matches(file);
    if (workspace.documents.some(matches) || workspace.snapshot.entries.get(path)?.kind === 'symlink')
      return [matches];
    throw workspace.snapshot.entries.has(path)
      ? new UserError(`${path} is not a Markdown document`)
      : new UserError(`${path || '.'} matches no document`, { hint: suggest(path, workspace.documents) });
  });
  const files = new Set(paths);
  return (file) => files.has(file) || filters.some((filter) => filter(file));
}
