import type { Workspace } from '../workspace/workspace.js';
import type { Candidate } from './plan.js';

/** Profiles named on the command line. They apply to every document that is checked. */
export interface ProfileRequest {
  /** Bundled names, or paths from `cwd`. */
  names: readonly string[];
  cwd: string;
}

export function profileRules(_workspace: Workspace, _request?: ProfileRequest): Promise<Candidate[]> {
  return Promise.resolve([]);
}
