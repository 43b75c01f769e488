import type { Definition } from '../command.js';

export function authorCommands(): Definition[] {
  return [];
}
