import { agentNames, type AgentName } from '../config/agents.js';

/** The keys by which anything in the source picks its agents. */
export const targeting = { targets: agentNames.optional(), 'exclude-targets': agentNames.optional() };

export function audience({
  targets,
  'exclude-targets': excluded,
}: {
  targets?: AgentName[];
  'exclude-targets'?: AgentName[];
}): (agent: AgentName) => boolean {
  return (agent) => targets?.includes(agent) !== false && excluded?.includes(agent) !== true;
}
