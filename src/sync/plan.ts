import { isDeepStrictEqual } from 'node:util';
import { agentPaths, classify, SOURCE_FOLDER } from '../agents/files.js';
import { AGENTS } from '../agents/table.js';
import { groupBy, mapAsync, toArray } from '../base/collections.js';
import { decodeText, encodeLike } from '../base/decode.js';
import { compareText, isWithin } from '../base/paths.js';
import { ignoreLine } from '../repo/gitignore.js';
import { isIgnored } from '../repo/lookup.js';
import type { Snapshot } from '../repo/snapshot.js';
import { isSkippedByDefault } from '../workspace/documents.js';
import type { Output, Setting } from './output.js';
import type { Rendered } from './render.js';
import { isHollow, readSetting, withItem, writeSetting } from './settings.js';
import { readStamp, sumOf } from './stamp.js';
import { LOCAL_STATE_FILE, parseState, STATE_FILE, type State } from './state.js';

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

export interface SyncPlan {
  differences: Difference[];
  /** Before and after, by the file that holds it. */
  states: Record<string, [State, State]>;
}

/** The files that sync compares with. A check sees a snapshot, and sync itself the disk, with what git ignores. */
export interface Files {
  snapshot: Snapshot;
  read(path: string): Promise<Buffer | undefined>;
  /** Whether personal files, and ignored ones, are there to be seen. */
  onDisk: boolean;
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

const SETTINGS_FILES = new Set(
  AGENTS.flatMap(({ mcp, listing }) => [...(mcp?.files ?? []), ...(listing?.files ?? [])]),
);

/** The state comes with the repository, so it is not trusted to name just any file for removal. */
function isAgentTerritory(path: string): boolean {
  return AGENTS.some(
    ({ bundle, skills }) =>
      path === bundle ||
      classify(path) !== undefined ||
      skills.some((folder) => isWithin(path, folder) || isWithin(path, folder.replace(/skills$/, 'rules'))),
  );
}

async function planSettings(
  settings: readonly Setting[],
  files: Files,
  state: State,
  isUnseen: (path: string) => Promise<boolean>,
): Promise<{ differences: Difference[]; sums: State['settings'] }> {
  const placed = await mapAsync(settings, async (setting) => {
    const present = await mapAsync(setting.files, async (path) =>
      (await files.read(path)) ? path : undefined,
    );
    return {
      ...setting,
      path: present.find(Boolean) ?? setting.files[0] ?? '',
      id: JSON.stringify(setting.inList ? [...setting.key, [setting.value]] : setting.key),
    };
  });
  const byFile = groupBy(placed, ({ path }) => path);
  const result: Awaited<ReturnType<typeof planSettings>> = { differences: [], sums: {} };

  for (const path of new Set([
    ...byFile.keys(),
    ...Object.keys(state.settings).filter((file) => SETTINGS_FILES.has(file)),
  ])) {
    const before = await files.read(path);
    const recorded = new Map(Object.entries(state.settings[path] ?? {}));
    const wanted = new Map((byFile.get(path) ?? []).map((setting) => [setting.id, setting.value]));
    const faults: Pick<Difference, 'reason' | 'loses' | 'key'>[] = [];
    let text = (before && decodeText(before)) ?? '';

    for (const id of new Set([...wanted.keys(), ...recorded.keys()])) {
      const steps = JSON.parse(id) as unknown[];
      const [key, [item]] = [
        steps.filter((step) => typeof step === 'string'),
        (steps.find(Array.isArray) ?? []) as unknown[],
      ];
      const [value, whole] = [wanted.get(id), readSetting(text, path, key)];
      const present = item === undefined ? whole : toArray(whole).find((each) => each === item);
      // What a person had put there first stays theirs.
      if (value !== undefined && (recorded.has(id) || !isDeepStrictEqual(present, value)))
        (result.sums[path] ??= {})[id] = sumOf(JSON.stringify(value));
      if (isDeepStrictEqual(present, value)) continue;
      const isIntact =
        present === undefined ||
        recorded
          .get(id)
          ?.split(' ')
          .includes(sumOf(JSON.stringify(present))) === true;
      const reason =
        value === undefined
          ? 'left-over'
          : present === undefined
            ? before
              ? 'source-changed'
              : 'missing'
            : isIntact
              ? 'source-changed'
              : recorded.has(id)
                ? 'edited'
                : 'hand-written';
      faults.push({ reason, loses: !isIntact, key: key.join('.') });
      text = writeSetting(
        text,
        path,
        key,
        item === undefined ? value : withItem(whole, item, value !== undefined),
      );
    }
    const fault = faults.find(({ loses }) => loses) ?? faults[0];
    if (fault && (before || !(await isUnseen(path))))
      result.differences.push({
        ...fault,
        path,
        before,
        after: isHollow(text) ? undefined : encodeLike(text, before),
      });
  }
  return result;
}

const [BEGIN, END] = ['# Begin of what "docgate sync" generates', '# End of what "docgate sync" generates'];

async function planGitignore(outputs: readonly Output[], files: Files): Promise<Difference | undefined> {
  const path = '.gitignore';
  const before = await files.read(path);
  const text = (before && decodeText(before)) ?? '';
  const block =
    outputs.length > 0
      ? [
          BEGIN,
          ...outputs.map((output) => ignoreLine(output.path)).sort(),
          ignoreLine(STATE_FILE),
          END,
          '',
        ].join('\n')
      : '';
  const existing = new RegExp(`^${BEGIN}\\n(?:/.*\\n)*${END}\\n?`, 'm');
  const after = existing.test(text)
    ? text.replace(existing, () => block)
    : block && text
      ? `${text.trimEnd()}\n\n${block}`
      : text + block;
  if (after === text) return undefined;
  return {
    path,
    reason: block ? 'source-changed' : 'left-over',
    loses: false,
    before,
    after: after.trim() ? encodeLike(`${after.trimEnd()}\n`, before) : undefined,
  };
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
