import type { Statement } from '../statements/statement.js';
import type { Item } from '../surface/item.js';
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

/** An item that a transition removed, and a statement that was about it. */
export interface Loss {
  item: Item;
  renamedTo?: Item;
  statement: Statement;
  binding: Binding;
}
