import { groupBy } from '../base/collections.js';
import { count } from '../base/wording.js';
import type { Fact, Gap, ListedChange, ListedItem, Listing } from '../surface/listing.js';

const KIND_WIDTH = 11;

/** One fact of an item in words, or '' where there is nothing to say. */
function factOf(item: ListedItem, fact: Fact): string {
  const listed = (label: string, values: readonly string[] | undefined): string =>
    values?.length ? `${label} ${values.join(', ')}` : '';
  switch (fact) {
    case 'public':
      return item.public ? '' : 'internal';
    case 'importPaths':
      return listed('from', item.importPaths);
    case 'aliases':
      return listed('also', item.aliases);
    case 'parameters':
      return item.parameters ? `(${item.parameters.join(', ')})` : '';
    case 'default':
      return item.default === undefined ? '' : `= ${item.default.slice(0, 60)}`;
    case 'choices':
      return listed('one of', item.choices);
    case 'description':
      return item.description
        ? `"${item.description.slice(0, 60)}${item.description.length > 60 ? '…' : ''}"`
        : '';
    case 'deprecated':
      return item.deprecated
        ? `deprecated${item.deprecated.successor ? ` for ${item.deprecated.successor}` : ''}`
        : '';
  }
}

function formatItem(item: ListedItem): string {
  const facts = (['default', 'choices', 'aliases', 'importPaths', 'deprecated', 'public'] as const).map(
    (fact) => factOf(item, fact),
  );
  return [`${item.kind.padEnd(KIND_WIDTH)} ${item.fullName}${factOf(item, 'parameters')}`, ...facts]
    .filter(Boolean)
    .join('  ');
}

function byFile(rows: readonly { item: ListedItem; text: string }[]): string[] {
  return [...groupBy(rows, ({ item }) => item.file)].flatMap(([file, inFile]) => [
    file,
    ...inFile
      .toSorted((a, b) => a.item.line - b.item.line)
      .map(({ item, text }) => `${String(item.line).padStart(6)}  ${text}`),
    '',
  ]);
}

function formatGaps(gaps: readonly Gap[]): string[] {
  return gaps.map(({ file, reason }) => `${file} ${reason}, so it may offer more than is shown.`);
}

export function formatSurface({ items, unknown }: Listing): string[] {
  return [
    ...byFile(items.map((item) => ({ item, text: formatItem(item) }))),
    ...formatGaps(unknown),
    count(items.length, 'item'),
  ];
}

export function formatSurfaceChange({ removed, added, changed, unknown }: ListedChange): string[] {
  const rows = [
    ...removed.map((item) => ({
      item,
      text: `- ${formatItem(item)}${item.renamedTo ? `  renamed to ${item.renamedTo}` : ''}`,
    })),
    ...added.map((item) => ({ item, text: `+ ${formatItem(item)}` })),
    ...changed.map(({ before, after, facts }) => {
      const side = (item: ListedItem, fact: Fact): string =>
        factOf(item, fact) || (fact === 'public' ? 'public' : 'none');
      const changes = facts.map((fact) => `${side(before, fact)} → ${side(after, fact)}`);
      return {
        item: after,
        text: [`~ ${after.kind.padEnd(KIND_WIDTH)} ${after.fullName}`, ...changes].join('  '),
      };
    }),
  ];
  return [
    ...byFile(rows),
    ...formatGaps(unknown),
    `${removed.length} removed, ${added.length} added, ${changed.length} changed`,
  ];
}
