import { mapAsync } from '../base/collections.js';
import { isCompound, squash } from '../code/spelling.js';
import type { Statement } from '../statements/statement.js';
import type { Pair } from '../surface/difference.js';
import { keyOf, spellingsOf, type Item } from '../surface/item.js';
import { audienceOf } from '../surface/scope.js';
import { wholeWord, type Surface } from '../surface/surface.js';
import { bind } from './bind.js';
import type { Binding } from './binding.js';
import { rivalsAt } from './place.js';
import type { Transition } from './transition.js';

// What the checks of changed facts share: an item stayed, and something about it did not.

export interface Changed {
  before: Item;
  after: Item;
}

export function firstOfEach(pairs: readonly Pair[]): Changed[] {
  return pairs.flatMap(({ before: [before], after: [after] }) => (before && after ? { before, after } : []));
}

/** What a user sets, and so what has a default or allowed values worth stating. */
export function isSetting({ kind, access }: Item): boolean {
  return access !== 'internal' && /^(?:option|flag|input|variable|parameter|member|value)$/.test(kind);
}

type Context = Pick<Transition, 'base' | 'today' | 'docs'>;

/** The statements that may be about some settings. */
export async function statementsAbout<T extends { before: Item }>(
  changes: readonly T[],
  context: Context,
  isWorthBinding: (statement: Statement) => boolean,
): Promise<(T & { statement: Statement; binding: Binding })[]> {
  const byItem = new Map(changes.map((change) => [change.before, change]));
  const naming = await context.docs.naming([...byItem.keys()], isWorthBinding);
  const found = await mapAsync(naming, async ({ item, statement }) => {
    const [binding, change] = [await bindToSetting(statement, item, context), byItem.get(item)];
    return binding && change ? [{ ...change, statement, binding }] : [];
  });
  return found.flat();
}

/**
 * A doc's agreeing with the old value of a setting is evidence too, so an entry or a span with the name in any
 * spelling will do where `bind` alone would not be sure.
 */
export async function bindToSetting(
  statement: Statement,
  item: Item,
  { base, today, docs }: Context,
): Promise<Binding | undefined> {
  const binding = await bind(statement, item, { surface: base, today, workspace: docs.workspace });
  if (binding) return binding;

  const { entry, isTheSubject, path, module, uses, form, name } = statement;
  const isUnclaimed =
    module === undefined &&
    uses === undefined &&
    form !== 'command' &&
    (path.length === 0 || (form === 'key' && isCompound(name)));
  if (!isUnclaimed || item.access !== 'public' || (entry === undefined && !isTheSubject)) return undefined;
  if (form !== 'flag') return 'name';
  // Some programs make a flag of each option. One that declares the flag itself does not.
  const isFlagOfOption =
    item.kind === 'option' &&
    entry !== undefined &&
    (await today.named(name.replace(/^-+/, '--'))).length === 0;
  return isFlagOfOption ? 'name' : undefined;
}

/** The item as it is today. In an audit, later commits may have changed it again. */
export async function itemToday(
  item: Item,
  { today, pathToday, files }: Transition,
): Promise<Item | undefined> {
  const file = files.find(({ path }) => path === item.file)?.previousPath ?? item.file;
  const isSame = (other: Item): boolean =>
    other.name === item.name && other.kind === item.kind && other.owners.at(-1) === item.owners.at(-1);
  const inPlace = (await today.read(pathToday(file))).items.filter(isSame);
  return (
    inPlace.find((other) => keyOf(other) === keyOf(item)) ??
    inPlace[0] ??
    (await today.named(item.name)).find(isSame)
  );
}

/** Today's items that a statement's name could also mean. */
export async function namesakesOf(statement: Statement, item: Item, today: Surface): Promise<Item[]> {
  const names = new Set([statement.name, item.name]);
  const all = (await mapAsync([...names], (name) => today.named(name))).flat();
  return rivalsAt(statement, item, all, today).filter(
    (other) =>
      other.access !== 'internal' &&
      spellingsOf(other).some((name) => squash(name) === squash(statement.name)),
  );
}

/** The items, on both sides, of the files that use a name: a constant, or a type of allowed values. */
export async function usersOf(
  name: string,
  { base, head, today }: Transition,
  uses: (item: Item) => boolean,
): Promise<Changed[]> {
  const users: Changed[] = [];
  for await (const { path } of today.search(wholeWord(name))) {
    if (audienceOf(path, head.snapshot) === 'nobody') continue;
    const [old, now] = await Promise.all([base.read(path), head.read(path)]);
    for (const before of old.items.filter(uses)) {
      const after = now.items.find(
        (other) => other.name === before.name && other.owners.join() === before.owners.join(),
      );
      if (after) users.push({ before, after });
    }
  }
  return users;
}
