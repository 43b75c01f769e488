import { readdirSync, readFileSync } from 'node:fs';
import { decodeText } from '../base/decode.js';
import { UserError, type Place } from '../base/errors.js';
import { installedPath } from '../base/installation.js';
import { suggest } from '../base/nearest.js';
import { extensionOf, joinInside, withoutExtension } from '../base/paths.js';
import { isProfilePath } from '../config/shared/library.js';
import { readText } from '../repo/lookup.js';
import { libraryFiles, type LibraryFolder } from '../workspace/library.js';
import type { Workspace } from '../workspace/workspace.js';
import { parseProfile, type Profile } from './parse.js';

interface Named {
  path: string;
  read(): Promise<string>;
}

/** The bundled files with an extension, by name. Those of the repository and its shared policy take their place. */
export function namedFiles(
  workspace: Workspace | undefined,
  folder: LibraryFolder,
  extension: RegExp,
): Map<string, Named> {
  const bundled = readdirSync(installedPath('profiles')).map((name) => ({
    name,
    path: `profiles/${name}`,
    read: () => Promise.resolve(readFileSync(installedPath('profiles', name))),
  }));
  return new Map(
    [...bundled, ...(workspace ? libraryFiles(workspace, folder) : [])]
      .filter(({ name }) => extension.test(extensionOf(name)))
      .map((file) => [
        withoutExtension(file.name),
        { path: file.path, read: async () => decodeText(await file.read()) ?? '' },
      ]),
  );
}

/** A profile by its name, or by its path in the repository. `place` is where it was asked for. */
export async function findProfile(
  workspace: Workspace | undefined,
  reference: string,
  place?: Place,
): Promise<Profile> {
  if (workspace && isProfilePath(reference)) {
    const path = joinInside(reference.replaceAll('\\', '/'));
    const text = path === undefined ? undefined : await readText(workspace.loaded.snapshot, path);
    if (path === undefined || text === undefined)
      throw new UserError(`the profile ${reference} is not a file in this repository`, { place });
    return parseProfile(text, path);
  }
  const profiles = namedFiles(workspace, '.docgate/profiles', /^(?:ya?ml|json)$/);
  const file = profiles.get(reference) ?? profiles.get(reference.toLowerCase());
  if (!file)
    throw new UserError(`there is no profile "${reference}"`, {
      place,
      hint: suggest(reference, [...profiles.keys()]),
    });
  return parseProfile(await file.read(), file.path);
}
