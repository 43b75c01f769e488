import { expect, it } from 'vitest';
import { overlaySnapshot } from '../../src/repo/snapshot.js';
import type { Kind } from '../../src/surface/item.js';
import { listSurface, type ListedItem } from '../../src/surface/listing.js';
import { openSurface } from '../../src/surface/surface.js';

export type Sources = Record<string, string | Buffer>;

/** Takes away the indentation that a template literal has from the test around it. */
export function dedent(text: string) {
  const indent = /^\n( *)/.exec(text)?.[1];
  return indent === undefined ? text : `${text.replaceAll(`\n${indent}`, '\n').slice(1)}\n`;
}

export function surfaceOf(files: Sources) {
  const contents = Object.entries(files).map(
    ([path, content]) => [path, typeof content === 'string' ? dedent(content) : content] as const,
  );
  return openSurface(overlaySnapshot(new Map(contents)));
}

export function listingOf(files: Sources, all = false) {
  return listSurface(surfaceOf(files), { only: () => true, all });
}

/** As in `function fire(cone, hold?)` or `flag --fuel -f = gas <gas|wood> deprecated:--source`. */
export function lineOf(item: ListedItem) {
  return [
    item.kind,
    item.fullName + (item.parameters ? `(${item.parameters.join(', ')})` : ''),
    ...(item.aliases ?? []),
    item.default !== undefined && `= ${item.default}`,
    item.choices && `<${item.choices.join('|')}>`,
    item.deprecated && ['deprecated', item.deprecated.successor].filter(Boolean).join(':'),
  ]
    .filter(Boolean)
    .join(' ');
}

/** A sentence, the text of one file or several files by path, and a line for each public item. */
export type Example = [sentence: string, source: string | Sources, expected: string[]];

/** A test for each example. A lone text is the file at `path`. With `kinds`, other items are left out. */
export function itReads(path: string, examples: Example[], kinds?: Kind[]) {
  for (const [sentence, source, expected] of examples) {
    it(sentence, async () => {
      const { items, unknown } = await listingOf(typeof source === 'string' ? { [path]: source } : source);
      expect(unknown).toEqual([]);
      const lines = items.filter(({ kind }) => kinds?.includes(kind) ?? true).map(lineOf);
      expect(lines.sort()).toEqual(expected.toSorted());
    });
  }
}
