import { formatHeader } from '../agents/header.js';
import type { Agent, PromptShelf } from '../agents/table.js';
import { isRecord } from '../base/collections.js';
import { toml } from '../base/lazy.js';
import { folderOf, nameOf } from '../base/paths.js';
import { AGENT_NAMES } from '../config/agents.js';
import type { Expander } from './expand.js';
import { sourceNameOf } from './item.js';
import { relocate } from './links.js';
import type { Rendering } from './output.js';
import { pathInSource, type Source, type SourceItem } from './source.js';
import { stamp } from './stamp.js';

/** Skills, commands and subagents. */
export function renderPrompts(
  { items }: Source,
  targets: readonly Agent[],
  expander: Expander,
  out: Rendering,
): void {
  for (const item of items.filter(({ kind }) => kind !== 'rule')) {
    const audience = targets.filter(({ name }) => item.isFor(name));
    if (item.kind === 'skill') renderSkill(item, audience, targets, expander, out);
    for (const agent of item.kind === 'skill' ? [] : audience) {
      const shelf = item.kind === 'command' ? agent.commands : agent.subagents;
      if (shelf) renderPrompt(item, agent, shelf, expander.textOf(item, agent.name), out);
      else out.note(agent, `has no ${item.kind}s in a repository, so it does not get`, item.name);
    }
  }
}

/** The item's own keys, and those that it has under the agent's name. */
function dataFor(
  { data }: SourceItem,
  agent: Agent,
): [common: Record<string, unknown>, own: Record<string, unknown>] {
  const own = data[agent.name];
  return [
    Object.fromEntries(Object.entries(data).filter(([key]) => !AGENT_NAMES.some((name) => name === key))),
    isRecord(own) ? own : {},
  ];
}

/** Several agents read each other's skill folders, so a skill goes to as few as will reach them all. */
function renderSkill(
  item: SourceItem,
  audience: readonly Agent[],
  targets: readonly Agent[],
  expander: Expander,
  out: Rendering,
): void {
  const from = pathInSource(sourceNameOf(item));
  const written = new Map<string, string>();
  for (const agent of audience.toSorted((a, b) => a.skills.length - b.skills.length)) {
    const [folder] = agent.skills;
    const [head, text] = [
      formatHeader(dataFor(item, agent).reduce((common, own) => ({ ...common, ...own }))),
      expander.textOf(item, agent.name),
    ];
    if (folder === undefined) out.note(agent, 'has no skills, so it does not get', item.name);
    else if (agent.skills.some((each) => written.get(each) === head + text)) continue;
    else if (written.has(folder))
      out.note(agent, "shares its skills' folder, so it gets another agent's variant of", item.name);
    else {
      written.set(folder, head + text);
      const path = `${folder}/${item.name}/SKILL.md`;
      const common = { items: [item], personal: item.personal };
      // Links to the skill's own files, and to other skills, hold wherever they go together.
      const body = text.replace(/\]\((\.\.\/\.\.\/[^\s)]+)/g, (link) =>
        relocate(link, from, path, false, () => false),
      );
      out.outputs.push(
        { path, content: stamp(head, from, body), ...common },
        ...item.assets.map(({ name, bytes }) => ({
          path: `${folderOf(path)}/${name}`,
          content: bytes,
          ...common,
        })),
      );
    }
  }
  for (const agent of targets.filter(
    (each) => !audience.includes(each) && each.skills.some((folder) => written.has(folder)),
  ))
    out.note(agent, "reads another agent's skills, so it cannot be kept from", item.name);
}

function renderPrompt(
  item: SourceItem,
  agent: Agent,
  shelf: PromptShelf,
  source: string,
  out: Rendering,
): void {
  const [common, own] = dataFor(item, agent);
  const kept = Object.entries({ name: nameOf(item.name), ...common }).filter(([key]) =>
    shelf.keys.includes(key),
  );
  const data = { ...Object.fromEntries(kept), ...shelf.fixed, ...own };
  const lost = ['tools', 'allowed-tools', 'disallowedTools', 'model'].filter(
    (key) => key in common && !(key in data),
  );
  if (lost.length > 0)
    out.note(agent, `has other names for tools and models, to be given under "${agent.name}:" in`, item.name);

  const from = pathInSource(sourceNameOf(item));
  const path = `${shelf.folders[0] ?? ''}/${agent.bridge ? item.name : item.name.replaceAll('/', '-')}${shelf.suffix}`;
  const text = relocate(source, from, path, false, () => false).replaceAll(
    '$ARGUMENTS',
    () => shelf.argumentsAs ?? '$ARGUMENTS',
  );
  const content = !shelf.textKey
    ? stamp(formatHeader(data), from, text)
    : path.endsWith('.json')
      ? `${JSON.stringify({ ...data, [shelf.textKey]: text }, null, 2)}\n`
      : stamp('', from, `${shelf.textKey} = ${tomlText(text)}\n${toml().stringify(data)}`, 'hash');
  out.outputs.push({ path, content, items: [item], personal: item.personal });
}

/** On several lines where TOML can hold the text as it is. */
function tomlText(text: string): string {
  return /'''|(?![\n\t])\p{Cc}/u.test(text)
    ? JSON.stringify(text).replaceAll('\x7f', '\\u007f')
    : `'''\n${text}\n'''`;
}
