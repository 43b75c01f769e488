import { mapAsync, memoize } from '../base/collections.js';
import { ancestorsOf, folderOf, joinInside, nameOf, withoutExtension } from '../base/paths.js';
import type { Item } from '../surface/item.js';
import type { Surface } from '../surface/surface.js';
import type { Workspace } from '../workspace/workspace.js';

// The names under which docs refer to this project itself.

const MANIFESTS = ['package.json', 'pyproject.toml', 'Cargo.toml', 'go.mod'];

export function manifestsAbove(file: string): string[] {
  return ancestorsOf(file).flatMap((folder) => MANIFESTS.map((name) => joinInside(folder, name) ?? ''));
}

/** The packages and programs that the manifests above a file declare. */
export async function declaredAbove(surface: Surface, file: string): Promise<Item[]> {
  const readings = await mapAsync(manifestsAbove(file), (path) => surface.read(path));
  return readings
    .flatMap(({ items }) => items)
    .filter(({ kind }) => kind === 'package' || kind === 'program');
}

/** `kiln` for `./bin/kiln.js`, `@acme/kiln@2`, `ghcr.io/acme/kiln:1` and `example.org/kiln/v2`. */
export function programName(word: string): string {
  return withoutExtension(nameOf(word.replace(/(?<=.)[@:][^/]*$|\/v\d+$|\/+$/, ''))).toLowerCase();
}

/** The repository's name on its host, and its folder's. A fork has another owner, so that is left out. */
export const repositoryNames: (workspace: Workspace) => Promise<string[]> = memoize(
  async (workspace: Workspace) => {
    const { name, folder } = await workspace.identity();
    return [name, folder].flatMap((text) => text?.toLowerCase() ?? []);
  },
);

const programFolders = memoize(({ snapshot }: Surface) => [
  ...new Set(
    [...snapshot.entries.keys()].flatMap((path) => /(?:^|\/)(?:cmd|bin)\/([\w-]+)/.exec(path)?.[1] ?? []),
  ),
]);

/** What a command line may call the program that an item is part of. `isDeclared` says that a manifest names it. */
export async function programNames(
  surface: Surface,
  workspace: Workspace,
  { file }: Item,
): Promise<{ names: Set<string>; isDeclared: boolean }> {
  const declared = await declaredAbove(surface, file);
  const own = [
    file,
    folderOf(file),
    ...programFolders(surface),
    ...declared.map(({ name }) => name),
    ...(await repositoryNames(workspace)),
  ];
  return { names: new Set(own.map(programName)), isDeclared: declared.length > 0 };
}

/** Whether a step's `uses:`, or a Terraform module's `source`, leads to the action, workflow or module of an item. */
export async function isUsedAs(
  uses: string,
  { file }: Item,
  surface: Surface,
  workspace: Workspace,
): Promise<boolean> {
  const place = file.startsWith('.github/workflows/') ? file : folderOf(file);
  const target = uses.replace(/[@?].*/, '');
  if (target.startsWith('.')) return (joinInside(target.replace(/^(?:\.\.\/)+/, '')) ?? '') === place;

  const declared = [
    ...(await declaredAbove(surface, file)).map(({ name }) => programName(name)),
    /^name:\s*['"]?([\w-]+)['"]?$/m.exec(await surface.text(file))?.[1],
  ];
  const names = [...(await repositoryNames(workspace)), ...declared];
  if (file.endsWith('.tf')) {
    // The registry calls `terraform-aws-vpc` "owner/vpc/aws".
    const [address = '', inside = ''] = target.replace(/^.*:\/\//, '').split('//');
    const [, module, provider] = address.split('/');
    return (
      inside === place &&
      (names.includes(programName(address)) || names.includes(`terraform-${provider ?? ''}-${module ?? ''}`))
    );
  }
  const [, repository = '', ...rest] = target.split('/');
  return rest.join('/') === place && names.includes(repository.toLowerCase());
}
