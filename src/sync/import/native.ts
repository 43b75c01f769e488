import { listedFiles } from '../../agents/budget.js';
import { classify, SOURCE_FOLDER, type AgentFile } from '../../agents/files.js';
import { readHeader } from '../../agents/header.js';
import { AGENTS } from '../../agents/table.js';
import { valueAt } from '../../base/collections.js';
import { UserError } from '../../base/errors.js';
import { folderOf, isWithin, nameOf, withoutExtension } from '../../base/paths.js';
import { pathsWithin } from '../../repo/lookup.js';
import { agentFilesOf, agentPathsOf } from '../../workspace/agents.js';
import type { Workspace } from '../../workspace/workspace.js';
import { fromRoot } from '../links.js';
import { readNative } from '../native.js';
import { readStamp } from '../stamp.js';
import { parseState, STATE_FILE } from '../state.js';
import type { Collector } from './collector.js';

/** Gathers the agents' own files. Where there is a source already, what sync made of it is passed over. */
export async function importNative(workspace: Workspace, into: Collector, hasSource: boolean): Promise<void> {
  const { snapshot } = workspace;
  const state = parseState(
    hasSource && snapshot.entries.has(STATE_FILE) ? await into.text(STATE_FILE) : undefined,
    STATE_FILE,
  );
  const files = [...agentFilesOf(workspace), ...(await otherFiles(workspace))].filter(
    ({ path }) => snapshot.entries.get(path)?.kind === 'file',
  );
  const order = ({ agent, role }: AgentFile): number => AGENTS.indexOf(agent) + (role === 'main' ? 0 : 0.5);

  for (const file of files.sort((a, b) => order(a) - order(b))) {
    const { path, agent, role, name } = file;
    if (/^readme$/i.test(nameOf(name))) continue;
    if (role === 'mcp') {
      const servers = valueAt((await into.data(path)).value, [agent.mcp?.key ?? '']);
      if (file.home !== '') into.lose(path, 'the servers of a subfolder');
      else if (!state.settings[path] || !hasSource) into.addServers(servers, path, agent.mcp?.shape);
      else
        into.addServers(
          Object.fromEntries(
            Object.entries(servers ?? {}).filter(
              ([each]) => !state.settings[path]?.[JSON.stringify([agent.mcp?.key, each])],
            ),
          ),
          path,
          agent.mcp?.shape,
        );
      if (servers) into.targets.add(agent.name);
      continue;
    }

    const text = await into.text(path);
    if (text.includes('<!-- Written by "docgate compile"')) continue;
    const stamp = readStamp(text);
    if (hasSource && (stamp ?? path in state.files)) {
      if (stamp?.intact === false) into.lose(path, 'its hand edits, which "docgate sync --pull" carries');
      continue;
    }
    const { data, unseen } = readHeader(text);
    if (unseen === 'unclosed' && role !== 'main')
      throw new UserError('the frontmatter is never closed', { place: { file: path, line: 1 } });
    const dialect = role === 'rule' ? agent.rules?.dialect : undefined;
    if (dialect)
      into.loseKeys(
        path,
        data,
        [...dialect.keys.filter((key) => !['regex', 'excludeAgent'].includes(key)), 'description'].join(' '),
      );

    into.targets.add(agent.name);
    for (const item of readNative(file, text)) {
      const moved = role === 'skill' ? item.text : fromRoot(item.text, path, snapshot);
      into.items.push({ ...item, text: moved, agent: agent.name, generated: stamp !== undefined });
      if (role === 'skill') await into.addAssets(path, item.name);
    }
  }

  const taken = new Set(files.map(({ path }) => path));
  const skills = files.flatMap(({ role, path }) => (role === 'skill' ? folderOf(path) : []));
  for (const path of agentPathsOf(workspace)) {
    const isLeft =
      !taken.has(path) && !(path in state.files) && !skills.some((folder) => isWithin(path, folder));
    if (
      isLeft &&
      snapshot.entries.get(path)?.kind === 'file' &&
      path.startsWith('.') &&
      !isWithin(path, SOURCE_FOLDER)
    )
      into.lose(path, 'all of it, since it is no rule, skill, command or subagent');
  }
}

/** Files that hold instructions, though not by their place alone: those that settings name, and those meant as rules. */
async function otherFiles(workspace: Workspace): Promise<AgentFile[]> {
  const { snapshot } = workspace;
  const found = new Map<string, AgentFile>();
  for (const agent of AGENTS) {
    const paths = [
      ...(await listedFiles(snapshot, agent)),
      ...(agent.bundle && snapshot.entries.has(agent.bundle) ? [agent.bundle] : []),
      ...(
        agent.rules?.folders ?? agent.skills.slice(0, 1).map((folder) => `${folderOf(folder)}/rules`)
      ).flatMap((folder) => pathsWithin(snapshot, folder)),
    ];
    for (const path of paths.filter(
      (each) => /\.(?:mdc?|txt)$/i.test(each) && !classify(each) && !found.has(each),
    ))
      found.set(path, {
        path,
        agent,
        role: 'rule',
        home: '',
        name: withoutExtension(/\/rules\/(.*)/.exec(path)?.[1] ?? nameOf(path)),
      });
  }
  return [...found.values()];
}
