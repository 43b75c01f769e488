import type { Definition } from '../command.js';

export function profileCommands(): Definition[] {
  return [];
}
