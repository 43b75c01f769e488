import type { Definition } from '../command.js';

export function agentCommands(): Definition[] {
  return [];
}
