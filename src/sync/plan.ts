import { agentPaths, classify, SOURCE_FOLDER } from '../agents/files.js';
import { AGENTS } from '../agents/table.js';
import { mapAsync } from '../base/collections.js';
import { decodeText, encodeLike } from '../base/decode.js';
import { compareText, isWithin } from '../base/paths.js';
import { isIgnored } from '../repo/lookup.js';
import { isSkippedByDefault } from '../workspace/documents.js';
import type { Difference, Files } from './difference.js';
import type { Output } from './output.js';
import { planGitignore } from './plan-gitignore.js';
import { planSettings } from './plan-settings.js';
import type { Rendered } from './render.js';
import { readStamp, sumOf } from './stamp.js';
import { LOCAL_STATE_FILE, parseState, STATE_FILE, type State } from './state.js';

export interface SyncPlan {
  differences: Difference[];
  /** Before and after, by the file that holds it. */
  states: Record<string, [State, State]>;
}

export async function readState(files: Files, path: string): Promise<State> {
  const bytes = await files.read(path);
  return parseState(bytes && decodeText(bytes), path);
}

/** Text counts as the same however git or an editor saved it. */
const sumOfContent = (content: string | Buffer): string =>
  sumOf(typeof content === 'string' ? content : (decodeText(content) ?? content));

export async function planSync(
  { outputs, settings }: Rendered,
  files: Files,
  options: { gitignore: boolean; vars: State['vars'] },
): Promise<SyncPlan> {
  const [shared, local] = [
    await readState(files, STATE_FILE),
    files.onDisk ? await readState(files, LOCAL_STATE_FILE) : parseState(undefined, ''),
  ];
  const known = new Map(Object.entries({ ...shared.files, ...local.files }));
  const isUnseen = async (path: string): Promise<boolean> =>
    !files.onDisk && (options.gitignore || (await isIgnored(files.snapshot, path)));

  const compare = async (path: string, output?: Output): Promise<Difference | undefined> => {
    const before = await files.read(path);
    const text = before && decodeText(before);
    if (before === undefined)
      return output && !(await isUnseen(path))
        ? { path, reason: 'missing', loses: false, before, after: Buffer.from(output.content), output }
        : undefined;
    if (output && (text === output.content || sumOfContent(before) === sumOfContent(output.content)))
      return undefined;

    const stamp = text === undefined ? undefined : readStamp(text);
    const sums = known.get(path);
    if (!stamp && (output ? output.satisfiedBy?.test(text ?? '') : !sums)) return undefined;
    const isIntact = stamp?.intact === true || sums?.split(' ').includes(sumOfContent(before)) === true;
    const reason = !output
      ? 'left-over'
      : isIntact
        ? 'source-changed'
        : stamp || sums
          ? 'edited'
          : 'hand-written';
    const after =
      output &&
      (typeof output.content === 'string' && stamp
        ? encodeLike(output.content, before)
        : Buffer.from(output.content));
    return { path, reason, loses: !isIntact, before, after, output };
  };

  const wanted = new Set(outputs.map(({ path }) => path));
  // Those of a project that is nested in this one, and has a source of its own, are not ours to remove.
  const strangers = [...files.snapshot.entries.keys()].flatMap((path) =>
    path.includes(`/${SOURCE_FOLDER}/`) ? path.slice(0, path.indexOf(`/${SOURCE_FOLDER}/`)) : [],
  );
  const found = agentPaths(files.snapshot).filter(
    (path) =>
      classify(path) && !isSkippedByDefault(path) && !strangers.some((folder) => isWithin(path, folder)),
  );
  const leftOver = [...new Set([...[...known.keys()].filter(isAgentTerritory), ...found])].filter(
    (path) => !wanted.has(path) && files.snapshot.entries.get(path)?.kind !== 'symlink',
  );
  const ofSettings = await planSettings(settings, files, shared, isUnseen);
  const differences = [
    ...(await mapAsync(outputs, (output) => compare(output.path, output))),
    ...(await mapAsync(leftOver, (path) => compare(path))),
    ...ofSettings.differences,
    await planGitignore(options.gitignore ? outputs.filter(({ personal }) => !personal) : [], files),
  ];

  const record = (isPersonal: boolean): State['files'] =>
    Object.fromEntries(
      outputs
        .filter(({ personal = false }) => personal === isPersonal)
        .map(({ path, content }) => [
          path,
          typeof content === 'string' && !path.endsWith('.json') ? '' : sumOfContent(content),
        ]),
    );
  return {
    differences: differences
      .filter((difference) => difference !== undefined)
      .sort((a, b) => compareText(a.path, b.path)),
    states: {
      [STATE_FILE]: [
        shared,
        { version: 1, files: record(false), settings: ofSettings.sums, vars: options.vars },
      ],
      [LOCAL_STATE_FILE]: [local, { version: 1, files: record(true), settings: {}, vars: {} }],
    },
  };
}

/** The state comes with the repository, so it is not trusted to name just any file for removal. */
function isAgentTerritory(path: string): boolean {
  return AGENTS.some(
    ({ bundle, skills }) =>
      path === bundle ||
      classify(path) !== undefined ||
      skills.some((folder) => isWithin(path, folder) || isWithin(path, folder.replace(/skills$/, 'rules'))),
  );
}
