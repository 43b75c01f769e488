import { folderOf, joinInside, nameOf } from '../../base/paths.js';
import { commentAbove } from '../../code/comment-above.js';
import type { Offer } from '../item.js';
import { expressionOf, openData, type Field, type ManifestReader } from './manifest.js';

/** A chart's values, which are its options and their defaults. */
export const helm: ManifestReader = {
  matches: (path, { entries }) =>
    nameOf(path) === 'values.yaml' && entries.has(joinInside(folderOf(path), 'Chart.yaml') ?? ''),
  read: (text, path) => keysOf(openData(text, path), [], text),
};

function keysOf(parent: Field, owners: readonly string[], text: string): Offer[] {
  return parent.fields().flatMap((field): Offer[] => {
    const { key: name, value, offset } = field;
    // helm-docs starts a description with two dashes.
    const description = commentAbove(text, offset).replace(/^-- /, '') || undefined;
    const option: Offer = { kind: 'option', name, owners, offset, default: expressionOf(value), description };
    return [option, ...keysOf(field, [...owners, name], text)];
  });
}
