import type { Definition } from '../command.js';

export function policyCommands(): Definition[] {
  return [];
}
