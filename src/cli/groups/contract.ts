import type { Definition } from '../command.js';

export function contractCommands(): Definition[] {
  return [];
}
