import { toArray, valueAt } from '../../base/collections.js';
import { nameOf } from '../../base/paths.js';
import type { Offer } from '../item.js';
import { openData, packageOffer, requirementOffer, type ManifestReader } from './manifest.js';

/** Rust's `Cargo.toml`. */
export const cargo: ManifestReader = {
  matches: (path) => nameOf(path) === 'Cargo.toml',
  read(text, path) {
    const root = openData(text, path);
    const programs = toArray(root.at('bin').value).map((target) => valueAt(target, ['name']));
    return [
      ...packageOffer(root.at('package', 'name'), root.at('package', 'version')),
      ...programs.flatMap((name): Offer[] =>
        typeof name === 'string' ? [{ kind: 'program', name, offset: root.at('bin').offset }] : [],
      ),
      ...[root.at('package', 'rust-version'), root.at('workspace', 'package', 'rust-version')].flatMap(
        (field) => requirementOffer('rust', field.text() && `>=${field.text() ?? ''}`, field.offset),
      ),
    ];
  },
};
