import { memoize, valueAt } from '../base/collections.js';
import { peekText } from '../repo/lookup.js';
import type { Snapshot } from '../repo/snapshot.js';

/** Where the manifests at the root say that the project lives. */
export interface DeclaredAddresses {
  /** Anything that git could clone. */
  repositories: string[];
  /** Home pages and documentation. A home page is often the repository's own. */
  websites: string[];
}

export const declaredAddresses: (snapshot: Snapshot) => Promise<DeclaredAddresses> = memoize(
  async (snapshot: Snapshot) => {
    const read = async (path: string): Promise<string> => (await peekText(snapshot, path)) ?? '';
    const declared = [
      inPackageJson(await read('package.json')),
      inToml(await read('Cargo.toml')),
      inToml(await read('pyproject.toml')),
      inGoMod(await read('go.mod')),
    ];
    return {
      repositories: declared.flatMap(({ repositories }) => repositories),
      websites: declared.flatMap(({ websites }) => websites),
    };
  },
);

/** npm's short forms: `acme/kiln`, `github:acme/kiln` and `gitlab:acme/kiln`. */
const NPM_SHORTHAND = /^(?:(github|gitlab):)?([\w-]+\/[\w.-]+)$/;

function inPackageJson(text: string): DeclaredAddresses {
  let manifest: unknown;
  try {
    manifest = JSON.parse(text);
  } catch {
    return { repositories: [], websites: [] };
  }
  const textsAt = (...keys: string[]): string[] =>
    [valueAt(manifest, keys)].filter((value) => typeof value === 'string');
  // With a directory, the repository named is a larger one that holds these files somewhere below its root.
  if (textsAt('repository', 'directory').some((directory) => !/^\.?\/?$/.test(directory)))
    return { repositories: [], websites: textsAt('homepage') };
  const repositories = [...textsAt('repository'), ...textsAt('repository', 'url')].map((address) => {
    const [, host = 'github', slug] = NPM_SHORTHAND.exec(address) ?? [];
    return slug === undefined ? address : `https://${host}.com/${slug}`;
  });
  return { repositories, websites: textsAt('homepage') };
}

/** The tables that describe the project itself: `[package]`, `[project.urls]`, `[tool.poetry]`. */
const PROJECT_TABLE = /^(?:(?:workspace\.)?package|(?:project|tool\.poetry)(?:\.urls)?)\]/;
/** `repository = "https://…"`, `"Source Code" = 'https://…'` and `urls.Homepage = "https://…"`. */
const URL_SETTING = /(?:^|[{,.])[ \t]*["']?(\w[\w -]{0,30}?)["']?[ \t]*=[ \t]*["'](https?:\/\/[^"'\s]+)/gm;
const REPOSITORY_KEY = /^(?:repository|source|(?:source[ _-]?)?code|github|gitlab|home(?:[ _-]?page)?)$/i;
const WEBSITE_KEY = /^(?:home(?:[ _-]?page)?|documentation|docs|website)$/i;

function inToml(text: string): DeclaredAddresses {
  const settings = text
    .split(/^\[/m)
    .filter((table) => PROJECT_TABLE.test(table))
    .flatMap((table) => [...table.matchAll(URL_SETTING)]);
  const under = (keys: RegExp): string[] =>
    settings.flatMap(([, key = '', url = '']) => (keys.test(key) ? url : []));
  return { repositories: under(REPOSITORY_KEY), websites: under(WEBSITE_KEY) };
}

/** `module github.com/acme/kiln/v2`, without the major version. */
const GO_MODULE = /^module[ \t]+"?([^\s"]+?)(?:\/v\d+)?"?(?:\s|$)/m;

function inGoMod(text: string): DeclaredAddresses {
  const module = GO_MODULE.exec(text)?.[1];
  return { repositories: module === undefined ? [] : [`https://${module}`], websites: [] };
}
