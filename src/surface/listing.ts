import { mapAsync } from '../base/collections.js';
import type { PathFilter } from '../base/glob.js';
import type { Binding, Parameter } from '../code/language.js';
import type { FileChange } from '../repo/change.js';
import { differenceOf, type Pair } from './difference.js';
import { fullName, type Item, type Kind } from './item.js';
import { importPathsOf, isPublic } from './modules/index.js';
import type { Surface } from './surface.js';
import { defaultOf, formatValue } from './value.js';

/** An item as `docgate surface` prints it. A fact that is absent is unknown. */
export interface ListedItem {
  kind: Kind;
  name: string;
  /** With its owners. */
  fullName: string;
  aliases?: string[];
  file: string;
  line: number;
  public: boolean;
  importPaths?: string[];
  /** Each as in `cone`, `hold?` or `...rest`. */
  parameters?: string[];
  default?: string;
  choices?: string[];
  description?: string;
  deprecated?: { successor?: string };
}

/** A file that could not be read, or not wholly. */
export interface Gap {
  file: string;
  reason: string;
}

export interface Listing {
  items: ListedItem[];
  unknown: Gap[];
}

export interface ListedChange {
  removed: (ListedItem & { renamedTo?: string })[];
  added: ListedItem[];
  changed: { before: ListedItem; after: ListedItem; facts: Fact[] }[];
  unknown: Gap[];
}

export interface ListOptions {
  only: PathFilter;
  /** List internal items too. */
  all: boolean;
}

const FACTS = [
  'public',
  'importPaths',
  'aliases',
  'parameters',
  'default',
  'choices',
  'description',
  'deprecated',
] as const;
export type Fact = (typeof FACTS)[number];

export function formatParameter({ name, passed, optional }: Parameter): string {
  if (passed === 'rest' || passed === 'keywords') return `${passed === 'rest' ? '...' : '**'}${name}`;
  return `${name || '{…}'}${optional ? '?' : ''}`;
}

async function listItem(surface: Surface, item: Item): Promise<ListedItem> {
  const { kind, name, aliases, file, line, choices, description, deprecation } = item;
  const value = await defaultOf(surface, item);
  return {
    kind,
    name,
    fullName: fullName(item),
    aliases,
    file,
    line,
    public: await isPublic(surface, item),
    importPaths: item.access === 'exported' ? await importPathsOf(surface, item) : undefined,
    parameters: item.parameters?.map(formatParameter),
    default: value === undefined ? undefined : formatValue(value),
    choices,
    description,
    deprecated: deprecation,
  };
}

async function gapsIn(surface: Surface, files: readonly string[]): Promise<Gap[]> {
  const gaps = await mapAsync(files, async (file) => ({ file, reason: (await surface.read(file)).reason }));
  return gaps.filter((gap): gap is Gap => gap.reason !== undefined);
}

export async function listSurface(surface: Surface, { only, all }: ListOptions): Promise<Listing> {
  const files = surface.files().filter(only).sort();
  const items = await surface.itemsOf(files);
  const listed = await mapAsync(
    items.filter(({ access }) => all || access !== 'internal'),
    (item) => listItem(surface, item),
  );
  return { items: listed.filter((item) => all || item.public), unknown: await gapsIn(surface, files) };
}

export async function listChange(
  base: Surface,
  head: Surface,
  changed: readonly FileChange[],
  { only, all }: ListOptions,
): Promise<ListedChange> {
  const files = changed.filter(({ path, previousPath }) => only(path) || only(previousPath));
  const difference = await differenceOf(base, head, files);
  const isShown = (item: ListedItem): boolean => all || item.public;
  const reexported = await reexportedItems(base, head, files, changed);
  const pairs = await mapAsync(
    [...difference.kept, ...reexported],
    async ({ before: [old], after: [now] }) => {
      if (!old || !now) return [];
      const [before, after] = [await listItem(base, old), await listItem(head, now)];
      const facts = FACTS.filter((fact) => JSON.stringify(before[fact]) !== JSON.stringify(after[fact]));
      return facts.length > 0 && (isShown(before) || isShown(after)) ? [{ before, after, facts }] : [];
    },
  );
  const removed = await mapAsync(difference.removed, async ({ item, renamedTo }) => ({
    ...(await listItem(base, item)),
    renamedTo: renamedTo?.name,
  }));
  return {
    removed: removed.filter(isShown),
    added: (await mapAsync(difference.added, (item) => listItem(head, item))).filter(isShown),
    changed: pairs.flat(),
    unknown: await gapsIn(
      head,
      head.files().filter((file) => files.some(({ path }) => path === file)),
    ),
  };
}

/** An entry point that drops or adds a re-export changes items in files that the change did not touch. */
export async function reexportedItems(
  base: Surface,
  head: Surface,
  files: readonly FileChange[],
  changed: readonly FileChange[],
): Promise<Pair[]> {
  const names = await changedExports(base, head, files);
  const items = names.includes('*')
    ? await head.all()
    : (await mapAsync(names, (name) => head.named(name))).flat();
  const touched = new Set(changed.map(({ path }) => path));
  return items
    .filter(({ access, file }) => access === 'exported' && !touched.has(file))
    .map((item) => ({ before: [item], after: [item] }));
}

/** The names that a file passes on from another on one side only. `*` is all that a module has. */
async function changedExports(base: Surface, head: Surface, files: readonly FileChange[]): Promise<string[]> {
  const passedOn = async (surface: Surface, path: string): Promise<Binding[]> =>
    (await surface.read(path)).links?.exports.filter(({ from }) => from !== undefined) ?? [];
  const missingFrom = (others: readonly Binding[]) => (binding: Binding) =>
    !others.some(({ from, original }) => from === binding.from && original === binding.original);
  const bindings = await mapAsync(
    files.filter(({ path }) => head.files().includes(path)),
    async ({ path, previousPath }) => {
      const [before, after] = [await passedOn(base, previousPath), await passedOn(head, path)];
      return [...before.filter(missingFrom(after)), ...after.filter(missingFrom(before))];
    },
  );
  // Python's `import os` is a module too, but brings in none of its names.
  const named = bindings.flat().filter(({ name, original }) => original !== '*' || name === '*');
  return [...new Set(named.map(({ original }) => original))];
}
