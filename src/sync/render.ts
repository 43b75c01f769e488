import { AGENTS, type Agent } from '../agents/table.js';
import { getOrCreate, groupBy } from '../base/collections.js';
import { UserError } from '../base/errors.js';
import { listSome } from '../base/wording.js';
import type { AgentName } from '../config/agents.js';
import type { Expander } from './expand.js';
import type { Output, Rendering, Setting } from './output.js';
import { renderPrompts } from './prompts.js';
import { renderRules } from './rules.js';
import { renderServers } from './servers.js';
import type { Source } from './source.js';

export interface Rendered {
  outputs: Output[];
  settings: Setting[];
  /** What the targets cannot express. */
  notes: string[];
}

/** The native files of some agents. Pure. */
export function render(source: Source, names: readonly AgentName[], expander: Expander): Rendered {
  const targets = AGENTS.filter(({ name }) => names.includes(name));
  const losses = new Map<string, Set<string>>();
  const out: Rendering = {
    outputs: [],
    settings: [],
    note: (agent: Agent, what, item) =>
      getOrCreate(losses, `${agent.title} ${what}`, () => new Set()).add(item),
  };
  renderRules(source, targets, expander, out);
  renderPrompts(source, targets, expander, out);
  renderServers(source.servers, targets, out);

  for (const [first, second] of groupBy(out.outputs, ({ path }) => path.toLowerCase()).values()) {
    if (first && second)
      throw new UserError(
        `${[first, second].map(({ items }) => items[0]?.origin).join(' and ')} would both be written to ${first.path}`,
        { hint: 'Rename one.' },
      );
  }
  const notes = [...losses].map(([loss, items]) => `${loss} ${listSome([...items])}.`).sort();
  return { outputs: out.outputs, settings: out.settings, notes: [...source.notes, ...notes] };
}
