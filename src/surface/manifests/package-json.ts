import { nameOf } from '../../base/paths.js';
import type { Offer } from '../item.js';
import {
  dependencyOffer,
  openData,
  packageOffer,
  requirementOffer,
  type ManifestReader,
} from './manifest.js';

const DEPENDENCIES = ['dependencies', 'devDependencies', 'optionalDependencies'];

/** npm's `package.json`. */
export const packageJson: ManifestReader = {
  matches: (path) => nameOf(path) === 'package.json',
  runsAnywhere: true,
  read(text, path) {
    const root = openData(text, path);
    const bin = root.at('bin');
    const programs = bin.text() ? [nameOf(root.at('name').text() ?? '')] : bin.fields().map(({ key }) => key);
    return [
      ...packageOffer(root.at('name'), root.at('version')),
      ...programs.map((name): Offer => ({ kind: 'program', name, offset: bin.offset })),
      ...root
        .at('scripts')
        .fields()
        .map((field): Offer => ({
          kind: 'script',
          name: field.key,
          owners: ['package'],
          offset: field.offset,
          shape: field.text(),
        })),
      ...DEPENDENCIES.flatMap((table) =>
        root
          .at(table)
          .fields()
          .map(({ key, offset }) => dependencyOffer(key, offset, table === 'devDependencies')),
      ),
      ...[...root.at('engines').fields(), ...root.at('peerDependencies').fields()].flatMap((field) =>
        requirementOffer(field.key, field.text(), field.offset),
      ),
    ];
  },
};
