import type { Surface } from '../surface/surface.js';
import type { Workspace } from '../workspace/workspace.js';

/**
 * How surely a statement is about an item. By `owner`, it says whose the name is: `Shelf.unload`, a key under its
 * parent, a flag after the program. By `name`, it is about this item unless something else is called the same.
 */
export type Binding = 'owner' | 'name';

/** Where a statement is bound. */
export interface Setting {
  /** The code that the item is from. */
  surface: Surface;
  /** The code that the docs stand beside. Only this is ever searched. */
  today: Surface;
  workspace: Workspace;
}
