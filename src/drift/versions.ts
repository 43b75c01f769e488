import { groupBy, mapAsync } from '../base/collections.js';
import { semver } from '../base/lazy.js';
import { folderOf, isWithin, nameOf } from '../base/paths.js';
import { literal, stringOf } from '../code/expression.js';
import { isPackageFolder } from '../repo/packages.js';
import { isUnderRequirements, pinsOf, requiredVersions, versionPattern } from '../statements/versions.js';
import type { Item } from '../surface/item.js';
import type { Surface } from '../surface/surface.js';
import { firstOfEach, itemToday, type Changed } from './facts.js';
import { manifestsAbove } from './project.js';
import { differenceIn } from './relevance.js';
import type { Stale } from './stale.js';
import { leftManifest } from './suspects.js';
import type { DriftCheck, Transition } from './transition.js';

/** The least version that a range allows. Python's `>=3.9,<4` and `~=3.9` and Ruby's `~> 3.1` are read as npm would write them. */
function leastOf(item: Item | undefined): string | undefined {
  const range = stringOf(item?.default)
    ?.replace(/,?\s*!=\s*[\d.*]+/g, '')
    .replace(/~[=>]|==/g, '>=')
    .replace(/(?<!\|)\|(?!\|)/g, '||')
    .replaceAll(',', ' ')
    .replace(/(?<=\d)(?:rc|beta|-0)\d*/, '');
  return range && semver().validRange(range) ? semver().minVersion(range)?.version : undefined;
}

/** Whether `18` or `18.17` is a way to write `18.17.0`. */
function spells(written: string, version: string): boolean {
  return `${version}.`.startsWith(`${written}.`);
}

/** Whether a version as a doc writes it is too old. `18` is not, where 18.17 is needed. */
function isTooOld(written: string, least: string): boolean {
  return !spells(written, least) && semver().lt(semver().coerce(written) ?? least, least);
}

/** A doc says that a version is enough which the project has since stopped supporting, or pins its last release. */
export const staleVersions: DriftCheck = {
  async find(transition) {
    const { kept, added } = await differenceIn(transition);
    // Where a manifest asked for nothing, any version was enough.
    const stated = added
      .filter(({ kind, file }) => kind === 'requirement' && transition.base.snapshot.entries.has(file))
      .map((after) => ({ before: { ...after, default: literal('*') }, after }));
    const changes = [...firstOfEach(kept), ...stated].filter(
      ({ before, after }) =>
        before.access === 'public' && stringOf(before.default) !== stringOf(after.default),
    );
    const stale = await mapAsync(changes, (change) =>
      change.before.kind === 'requirement'
        ? raised(change, transition)
        : change.before.kind === 'package'
          ? pinned(change, transition)
          : [],
    );
    return stale.flat();
  },

  async suspects(today, docs) {
    const requirements = (await today.all()).filter(
      ({ kind, access }) => kind === 'requirement' && access === 'public',
    );
    const suspects = await mapAsync([...groupBy(requirements, ({ name }) => name)], async ([name, items]) => {
      const mentions = (await docs.matching((text) => versionPattern(name).test(text))).flatMap((document) =>
        requiredVersions(document, name),
      );
      const versions = items.flatMap((item) => leastOf(item) ?? []);
      return mentions
        .filter(({ written }) => versions.some((least) => isTooOld(written, least)))
        .map((mention) => leftManifest(mention.written, mention));
    });
    return suspects.flat();
  },
};

async function raised({ before, after }: Changed, transition: Transition): Promise<Stale[]> {
  const { name } = before;
  const current = await itemToday(after, transition);
  const [old, then, least] = [before, after, current].map(leastOf);
  if (!current || !old || !then || !least || !semver().gt(then, old)) return [];

  const documents = await transition.docs.matching((text) => versionPattern(name).test(text));
  const stale = await mapAsync(documents, async (document) =>
    (await speaksFor(current, document.path, old, transition.today))
      ? requiredVersions(document, name)
          .filter(
            ({ written, range }) =>
              (spells(written, old) || (old === '0.0.0' && isUnderRequirements(document, range))) &&
              isTooOld(written, then) &&
              isTooOld(written, least),
          )
          .map((mention): Stale => {
            const parts = Math.max(
              mention.written.split('.').length,
              least.replace(/(?:\.0)+$/, '').split('.').length,
            );
            const version = least.split('.').slice(0, parts).join('.');
            // In "3.8, 3.9 or 3.10" the old version is to be struck out, and not replaced.
            const isOneOfSeveral = new RegExp(`(?<![\\d.])${version.replaceAll('.', '\\.')}(?!\\d)`).test(
              document.text.split('\n')[mention.range.line - 1] ?? '',
            );
            return {
              mention,
              message: `\`${name}\` must now be at least \`${version}\`, not \`${mention.written}\``,
              hint: `${current.file}:${current.line} asks for ${stringOf(current.default) ?? ''}`,
              cause: { file: after.file, line: after.line },
              replacement: isOneOfSeveral ? undefined : version,
              isBeyondDoubt: true,
            };
          })
      : [],
  );
  return stale.flat();
}

/** A name such as `node` is in most files, and only those with one of these words need be read for it. */
const STATES_A_REQUIREMENT = /engines|peerDep|python|^go |rust-version|required_version/m;

/** A doc is about the nearest package or module above it. Outside any, it is about whichever one, unless another still takes the old version. */
async function speaksFor(requirement: Item, doc: string, old: string, today: Surface): Promise<boolean> {
  const nearest = (await mapAsync(manifestsAbove(doc), (path) => today.read(path)))
    .flatMap(({ items }) => items)
    .find(
      ({ kind, name, access }) => kind === 'requirement' && name === requirement.name && access === 'public',
    );
  if (nearest && leastOf(nearest) === old) return false;
  if (isWithin(doc, folderOf(requirement.file))) return true;
  // The README of one package does not speak for its neighbours.
  const folder = folderOf(doc);
  if (folder !== '' && /^readme/i.test(nameOf(doc)) && isPackageFolder(today.snapshot, folder)) return false;
  const others = (await today.named(requirement.name, STATES_A_REQUIREMENT)).filter(
    ({ kind, access }) => kind === 'requirement' && access === 'public',
  );
  const isOfTheDocsFolder = ({ file }: Item): boolean =>
    folderOf(file) !== '' && isWithin(doc, folderOf(file));
  return !others.some((other) => leastOf(other) === old || isOfTheDocsFolder(other));
}

async function pinned({ before, after }: Changed, { docs, head, today }: Transition): Promise<Stale[]> {
  const [old, now] = [stringOf(before.default), stringOf(after.default)];
  // A prerelease is not what a reader should install.
  if (!old || !now || head !== today || !/^[\d.]+$/.test(now)) return [];
  const name = before.name.replace(/^@.*\//, '');
  return (await docs.matching((text) => text.includes(old)))
    .flatMap((document) => pinsOf(document, name, old))
    .map((mention) => ({
      mention,
      message: `The version of \`${before.name}\` is now \`${now}\`, not \`${old}\``,
      hint: `It is set in ${after.file}:${after.line}`,
      cause: { file: after.file, line: after.line },
      replacement: now,
      severity: 'notice',
    }));
}
