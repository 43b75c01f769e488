import { groupBy, mapAsync } from '../base/collections.js';
import { languageOf } from '../code/languages/index.js';
import { wordsOf } from '../code/spelling.js';
import type { FileChange } from '../repo/change.js';
import { familyOf, isDeclared, keyOf, type Item, type Reading } from './item.js';
import { audienceOf } from './scope.js';
import type { Surface } from './surface.js';

/** One item on both sides of a change. Overloads, and the definitions of one name in several files, go together. */
export interface Pair {
  before: Item[];
  after: Item[];
}

export interface Difference {
  removed: { item: Item; renamedTo?: Item }[];
  added: Item[];
  /** What is on both sides, changed or not. */
  kept: Pair[];
  /** What the base offered in files that can no longer be read. */
  hidden: { item: Item; path: string; reason: string }[];
}

/** Compares what some changed files offer. An item that moved from one of them to another is kept. */
export async function differenceOf(
  base: Surface,
  head: Surface,
  files: readonly FileChange[],
): Promise<Difference> {
  const nothing: Reading = { items: [], extent: 'whole' };
  const offered = (surface: Surface, path: string): Promise<Reading> | Reading =>
    audienceOf(path, surface.snapshot) === 'nobody' ? nothing : surface.read(path);
  const sides = await mapAsync(files, async ({ path, previousPath, status }) => {
    const [before, after] = await Promise.all([
      status === 'added' ? nothing : offered(base, previousPath),
      status === 'deleted' ? nothing : offered(head, path),
    ]);
    return { path, before, after };
  });

  const difference: Difference = { removed: [], added: [], kept: [], hidden: [] };
  const [left, arrived]: [Item[], Item[]] = [[], []];
  for (const { path, before, after } of sides) {
    if (before.extent === 'unknown') continue;
    const { kept, onlyBefore, onlyAfter } = pairUp(before.items, after.items);
    // Some valid code is beyond a grammar, so errors that were there before do not make a file unknown.
    if (after.extent === 'unknown' || (after.syntaxErrors ?? 0) > (before.syntaxErrors ?? 0)) {
      difference.hidden.push(...onlyBefore.map((item) => ({ item, path, reason: after.reason ?? '' })));
      continue;
    }
    difference.kept.push(...kept);
    left.push(...onlyBefore);
    if ((before.syntaxErrors ?? 0) <= (after.syntaxErrors ?? 0)) arrived.push(...onlyAfter);
  }

  const { kept: moved, onlyBefore, onlyAfter } = pairUp(left, arrived);
  const positions = positionsIn(sides.flatMap(({ before, after }) => [before, after]));
  const [gone, candidates] = [groupBy(onlyBefore, familyOf), groupBy(onlyAfter, familyOf)];
  const removed = onlyBefore.map((item) => ({
    item,
    renamedTo: successorOf(
      item,
      gone.get(familyOf(item)) ?? [],
      candidates.get(familyOf(item)) ?? [],
      positions,
    ),
  }));
  return { ...difference, removed, added: onlyAfter, kept: [...difference.kept, ...moved] };
}

function pairUp(
  before: readonly Item[],
  after: readonly Item[],
): { kept: Pair[]; onlyBefore: Item[]; onlyAfter: Item[] } {
  const [old, now] = [groupBy(before, keyOf), groupBy(after, keyOf)];
  return {
    kept: [...old].flatMap(([key, items]) =>
      now.has(key) ? { before: items, after: now.get(key) ?? [] } : [],
    ),
    onlyBefore: before.filter((item) => !now.has(keyOf(item))),
    onlyAfter: after.filter((item) => !old.has(keyOf(item))),
  };
}

/**
 * The removed members of each type or object that lives on under another name: it lost them all, and a new one has
 * most of them. These are the ones that the new one has.
 */
export function membersOfRenamed({ removed, added, kept }: Difference): Set<Item> {
  const lasting = new Set(kept.flatMap(({ before }) => before.map(familyOf)));
  const wholeFamilies = (items: readonly Item[]): Item[][] => [
    ...groupBy(
      items.filter(
        (item) =>
          item.owners.length === 1 &&
          isDeclared(item) &&
          languageOf(item.file) &&
          !lasting.has(familyOf(item)),
      ),
      familyOf,
    ).values(),
  ];
  const arrived = wholeFamilies(added).map((members) => new Set(members.map(({ name }) => name)));
  const moved = wholeFamilies(removed.map(({ item }) => item)).flatMap((members) => {
    const shared = arrived.map((names) => members.filter(({ name }) => names.has(name)));
    return shared.filter(({ length }) => length >= LEAST_MEMBERS && length * 2 > members.length).flat();
  });
  return new Set(moved);
}

/** One name in common may be chance. */
const LEAST_MEMBERS = 2;

/** The place of each item among its siblings. */
function positionsIn(readings: readonly Reading[]): Map<Item, number> {
  const families = readings.flatMap(({ items }) => [...groupBy(items, familyOf).values()]);
  return new Map(families.flatMap((siblings) => siblings.map((item, index) => [item, index] as const)));
}

/** The namespace of `kiln/cool-down` is that of its siblings too. */
function ownWordsOf({ kind, name }: Item): string[] {
  return wordsOf(kind === 'route' ? name : name.slice(name.lastIndexOf('/') + 1));
}

/** Under this length a declaration without its name says too little, as `: boolean` does. */
const TELLING_SHAPE = 24;

/**
 * The new item that is the old one under another name. Its declaration is otherwise the same, and where that says
 * little, it also stands in the same place and keeps a word of the name. A key whose field stays is renamed too.
 */
function successorOf(
  item: Item,
  gone: readonly Item[],
  added: readonly Item[],
  positions: ReadonlyMap<Item, number>,
): Item | undefined {
  const isRenamed = (from: Item, to: Item): boolean => {
    if (from.kind !== to.kind) return false;
    if (from.aliases?.some((alias) => alias.length > 2 && to.aliases?.includes(alias))) return true;
    if (from.shape !== to.shape) return false;
    const sharesAWord = ownWordsOf(from).some((word) =>
      ownWordsOf(to).some((other) => other.startsWith(word)),
    );
    const isTelling = (from.shape?.length ?? 0) >= (from.kind === 'script' ? 1 : TELLING_SHAPE);
    const isInPlace = from.file === to.file && positions.get(from) === positions.get(to);
    return Number(isTelling) + Number(sharesAWord) + Number(isInPlace) >= 2;
  };
  const successors = added.filter((other) => isRenamed(item, other));
  const [successor] = successors;
  const isOneToOne =
    successor &&
    successors.every(({ name }) => name === successor.name) &&
    gone.every((other) => other.name === item.name || !isRenamed(other, successor));
  return isOneToOne ? successor : undefined;
}
