import { isWithin, joinInside } from '../../base/paths.js';
import { escapeRegex } from '../../base/regex.js';
import type { Surface } from '../surface.js';
import { packageFinder, type ModuleSystem, type Package, type Resolution } from './system.js';

const cratesOf = packageFinder('Cargo.toml', /^\[package\]\n(?:(?!\[).*\n)*?name\s*=\s*"([^"]+)"/m);

const crateName = ({ name }: Package): string => name.replaceAll('-', '_');

/** Rust's crates, from `src/lib.rs` down through `pub mod`. */
export const rustModules: ModuleSystem = {
  async resolve(surface, specifier, importer) {
    const [first = '', ...rest] = specifier.split('::');
    const crates = await cratesOf(surface);
    const named = crates.find((crate) => crateName(crate) === first);
    if (named) return descend(surface, named, rest);

    const own = importer === undefined ? undefined : crates.find(({ folder }) => isWithin(importer, folder));
    if (!own || importer === undefined) return 'foreign';
    const parts = first === 'crate' ? [] : partsOf(own, importer);
    for (const part of first === 'crate' ? rest : [first, ...rest]) {
      if (part === 'super') parts.pop();
      else if (part !== 'self') parts.push(part);
    }
    const file = fileOf(surface, own, parts);
    return file ? [file] : 'unknown';
  },

  // `#[macro_export]` puts a macro at the root of its crate, wherever it is defined.
  async providesFromAnywhere(surface, specifier, name) {
    const exported = new RegExp(`#\\[macro_export[^]{0,400}?macro_rules! *${escapeRegex(name)}\\b`);
    for await (const { path } of specifier.includes('::') ? [] : surface.search(exported))
      if (path.endsWith('.rs')) return true;
    return false;
  },

  async entriesFor(surface, file) {
    const crate = (await cratesOf(surface)).find(({ folder }) => isWithin(file, folder));
    if (!crate) return undefined;
    // A crate with no library is a program.
    if (!fileOf(surface, crate, [])) return crate.manifest.includes('[lib]') ? undefined : [];
    const parts = [crateName(crate), ...partsOf(crate, file)];
    return parts.map((_, index) => parts.slice(0, index + 1).join('::'));
  },
};

function partsOf({ folder }: Package, file: string): string[] {
  const inside = file.slice(folder.length).replace(/^\/?src\/|\.rs$/g, '');
  return inside.split('/').filter((part) => !/^(?:lib|mod)$/.test(part));
}

function fileOf({ snapshot }: Surface, { folder }: Package, parts: readonly string[]): string | undefined {
  const stem = joinInside(folder, 'src', ...parts) ?? '';
  return (parts.length === 0 ? [`${stem}/lib.rs`] : [`${stem}.rs`, `${stem}/mod.rs`]).find((path) =>
    snapshot.entries.has(path),
  );
}

/** Follows a path from outside the crate, where each module must be `pub`. */
async function descend(surface: Surface, crate: Package, parts: readonly string[]): Promise<Resolution> {
  let file = fileOf(surface, crate, []);
  for (const [index, part] of parts.entries()) {
    if (!file) break;
    const { links, extent } = await surface.read(file);
    const exported = links?.exports.find(({ name }) => name === part);
    const mayHaveMore =
      extent !== 'whole' || links?.isOpen === true || links?.exports.some(({ name }) => name === '*');
    if (!exported) return mayHaveMore ? 'unknown' : [];
    file = exported.from === undefined ? fileOf(surface, crate, parts.slice(0, index + 1)) : undefined;
  }
  return file ? [file] : 'unknown';
}
