import { loadConfig, type ConfigChoice } from '../config/load.js';
import { collectWaivers, type Review, type Waiver } from '../impact/waivers.js';
import { createReader, type ReaderOptions } from '../markdown/reader.js';
import type { Repository } from '../repo/repository.js';
import type { Selection } from '../repo/selection.js';
import { compareWith, type Comparison } from '../workspace/comparison.js';
import { openWorkspace, type Workspace } from '../workspace/workspace.js';

/** Everything that a command needs to look at a repository, or at a change to it. */
export interface Session {
  repository: Repository;
  /** The head. */
  workspace: Workspace;
  comparison?: Comparison;
  waivers: readonly Waiver[];
}

export interface SessionOptions extends ReaderOptions {
  config?: ConfigChoice;
  /** Files that are documents whatever the config says. */
  named?: readonly string[];
  review?: Review;
  /** The environment of the entrance. Only loading a config looks at it. */
  env?: Readonly<Record<string, string | undefined>>;
}

export async function openSession(
  repository: Repository,
  selection: Selection,
  options: SessionOptions = {},
): Promise<Session> {
  const { head, change, commits } = selection;
  const [loaded, reader] = await Promise.all([loadConfig(head, options.config), createReader(options)]);
  const shared = { reader, named: options.named };
  const workspace = await openWorkspace(head, loaded, shared);
  return {
    repository,
    workspace,
    comparison: change && (await compareWith(workspace, change, shared)),
    waivers: collectWaivers(commits, options.review, loaded.config.impact.label),
  };
}
