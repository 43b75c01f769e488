import { mapAsync, memoize } from '../base/collections.js';
import { escapeRegex } from '../base/regex.js';
import type { Item } from './item.js';
import type { Surface } from './surface.js';

/** All that a snapshot offers. It parses every file, so a check of a change never asks for it. */
export const everyItem: (surface: Surface) => Promise<Item[]> = memoize(async (surface: Surface) =>
  (await mapAsync(surface.files(), (path) => surface.read(path))).flatMap(({ items }) => items),
);

/** The types, functions and objects of a name. The pattern spares parsing the files that only use it. */
export async function declarationsOf(surface: Surface, name: string): Promise<Item[]> {
  const declares = new RegExp(
    `(?:\\b(?:class|struct|interface|type|trait|enum|record|module|object|def|fn|func|function|const|let|var)\\s+|\\)\\s|^\\s*)${escapeRegex(name)}\\b`,
    'm',
  );
  return (await surface.named(name, declares)).filter(
    ({ kind, name: own }) => own === name && kind !== 'parameter',
  );
}
