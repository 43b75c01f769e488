import type { Definition } from '../command.js';

export function syncCommands(): Definition[] {
  return [];
}
