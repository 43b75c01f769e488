import type { Snapshot } from '../../repo/snapshot.js';
import type { LoadedConfig } from '../load.js';

/** The configs of other tools in a snapshot, translated. Undefined when it has none. */
export function loadForeignConfigs(_snapshot: Snapshot): Promise<LoadedConfig | undefined> {
  return Promise.resolve(undefined);
}

/** One config that the user named, translated. Undefined unless it is another tool's. */
export function parseForeignConfig(_text: string, _file: string): LoadedConfig | undefined {
  return undefined;
}
