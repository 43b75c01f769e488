import { folderOf, joinInside, nameOf } from '../../base/paths.js';
import { nestedKeys, openData, type ManifestReader } from './manifest.js';

/** A chart's values, which are its options and their defaults. */
export const helm: ManifestReader = {
  matches: (path, { entries }) =>
    nameOf(path) === 'values.yaml' && entries.has(joinInside(folderOf(path), 'Chart.yaml') ?? ''),
  read: (text, path) => nestedKeys(openData(text, path), [], text),
};
