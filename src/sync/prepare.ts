import { isPersonalSource, SOURCE_FOLDER } from '../agents/files.js';
import { UserError } from '../base/errors.js';
import { indexLines } from '../base/lines.js';
import { suggest } from '../base/nearest.js';
import type { AgentName } from '../config/agents.js';
import { libraryFiles, type LibraryFile } from '../workspace/library.js';
import type { Workspace } from '../workspace/workspace.js';
import type { Files } from './difference.js';
import { createExpander, fillSlots, type Expander, type Fill } from './expand.js';
import { planSync, readState, type SyncPlan } from './plan.js';
import { render, type Rendered } from './render.js';
import { loadSource, type Source } from './source.js';
import { STATE_FILE } from './state.js';

export interface SyncOptions {
  /** Beat the config's. */
  vars?: Record<string, string>;
  /** Render nothing, so that all is left over. */
  clean?: boolean;
  /** Go on when a required variable has no value. */
  explaining?: boolean;
}

export interface Prepared extends Rendered, SyncPlan {
  source: Source;
  targets: readonly AgentName[];
  fills: ReadonlyMap<string, Fill>;
  expander: Expander;
}

/** From the source to what differs from it. Writes nothing. */
export async function prepareSync(
  workspace: Workspace,
  files: Files,
  { vars = {}, clean = false, explaining }: SyncOptions = {},
): Promise<Prepared> {
  const config = workspace.loaded.committed.agents;
  const isPersonal = ({ personal, name }: LibraryFile): boolean =>
    personal === true || isPersonalSource(name);
  const library = clean
    ? []
    : libraryFiles(workspace, SOURCE_FOLDER).filter((file) => files.onDisk || !isPersonal(file));
  const source = await loadSource(workspace, library);
  const targets = clean ? [] : config.targets;

  const remembered = (await readState(files, STATE_FILE)).vars;
  const fills = fillSlots(source.slots, [
    ['an earlier --var', remembered],
    ['the config', config.vars],
    ['--var', vars],
  ]);
  const expander = createExpander(source, fills);
  const rendered = render(source, targets, expander);

  const known = [...Object.keys(source.slots), ...expander.used.keys()];
  const stray = Object.keys(vars).find((name) => !known.includes(name));
  if (stray !== undefined)
    throw new UserError(`there is no variable "${stray}"`, { hint: suggest(stray, known) });
  const [empty] =
    Object.entries(source.slots).find(([name, { required }]) => required && !fills.has(name)) ?? [];
  if (empty !== undefined && !explaining && !clean) {
    const [user] = expander.used.get(empty) ?? [];
    const line = user && indexLines(user.text).lineAt(Math.max(0, user.text.indexOf(`var.${empty}`)));
    throw new UserError(`the required variable "${empty}" has no value`, {
      place: user && { file: user.origin, line: user.firstLine + (line ?? 1) - 1 },
      hint: `Set agents.vars.${empty} in the config, or pass --var ${empty}=….`,
    });
  }

  const isOnlyPersonal = (name: string): boolean =>
    [...(expander.used.get(name) ?? [])].every(({ personal }) => personal) && !source.slots[name]?.required;
  const kept = [...fills].filter(
    ([name, { from }]) => from.endsWith('--var') && !clean && !isOnlyPersonal(name),
  );
  const plan = await planSync(rendered, files, {
    gitignore: config.gitignore,
    vars: Object.fromEntries(kept.map(([name, { value }]) => [name, value])),
  });
  return { ...rendered, ...plan, source, targets, fills, expander };
}
