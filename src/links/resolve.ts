import { classify, isAgentFile } from '../agents/files.js';
import { extensionOf, folderOf, isWithin, joinInside, nameOf } from '../base/paths.js';
import { isIgnored, locate, pathsWithin, type Located } from '../repo/lookup.js';
import type { Snapshot } from '../repo/snapshot.js';
import type { Site } from '../site/site.js';
import { isMarkdown } from '../workspace/documents.js';
import type { Workspace } from '../workspace/workspace.js';
import { normalizeRoute, routesOf } from './routes.js';
import type { LocalUrl } from './url.js';

export type Resolution =
  /** `page` is the Markdown file that the reader is shown, if any. */
  | { status: 'found'; path: string; page?: string }
  | { status: 'missing'; path: string }
  /** The files here cannot tell: the link leads above the root, into a submodule, or to something built. */
  | { status: 'unknown' };

const UNKNOWN: Resolution = { status: 'unknown' };

/** Their text ends up in an issue or a pull request, against whose URL the links resolve. */
const GITHUB_TEMPLATE = /(?:^|\/)(?:issue|pull_request|discussion)_template(?:\/|\.md$)/i;

/** Where a link in the document `from` leads: on its site if it is a page of one, else on GitHub. */
export async function resolveUrl(workspace: Workspace, from: string, url: LocalUrl): Promise<Resolution> {
  if (url.path === '') return { status: 'found', path: from, page: from };
  if (GITHUB_TEMPLATE.test(from)) return UNKNOWN;
  const site = workspace.siteOf(from);
  const resolution = await (site
    ? resolveOnSite(workspace, site, from, url.path)
    : resolveOnGitHub(workspace.snapshot, from, url.path));
  if (resolution.status !== 'missing' || !isAgentFile(from)) return resolution;
  // An agent also tries a path from where it was started.
  for (const home of new Set([classify(from)?.home ?? '', ''])) {
    const path = joinInside(home, url.path);
    const located = path === undefined ? undefined : await locate(workspace.snapshot, path);
    if (located) return found(workspace.snapshot, located);
  }
  return resolution;
}

export async function resolveOnGitHub(
  snapshot: Snapshot,
  from: string,
  written: string,
): Promise<Resolution> {
  const path = joinInside(written.startsWith('/') ? '' : folderOf(from), written);
  if (path === undefined) return UNKNOWN;
  const located = await locate(snapshot, path);
  return located ? found(snapshot, located) : { status: 'missing', path };
}

async function found(snapshot: Snapshot, { kind, path }: Located): Promise<Resolution> {
  if (kind === 'opaque') return UNKNOWN;
  if (kind === 'file') return { status: 'found', path, page: isMarkdown(path) ? path : undefined };
  return { status: 'found', path, page: await readmeOf(snapshot, path) };
}

async function readmeOf(snapshot: Snapshot, folder: string): Promise<string | undefined> {
  const places = folder === '' ? ['.github/', '', 'docs/'] : [`${folder}/`];
  for (const place of places) {
    for (const name of ['README.md', 'readme.md', 'Readme.md', 'README.MD', 'ReadMe.md', 'README.markdown']) {
      const located = snapshot.entries.has(place + name) ? await locate(snapshot, place + name) : undefined;
      if (located?.kind === 'file') return located.path;
    }
  }
  return undefined;
}

async function resolveOnSite(
  workspace: Workspace,
  site: Site,
  from: string,
  written: string,
): Promise<Resolution> {
  const { snapshot } = workspace;
  const absolute = written.startsWith('/');
  const files = filesFor(site, from, written);
  const located = await Promise.all(files.map((path) => locate(snapshot, path)));
  const file = located.find((candidate) => candidate && candidate.kind !== 'folder');
  if (file) return found(snapshot, file);

  const urls = await urlsFor(workspace, site, from, written);
  const siblings = workspace.sites.filter(
    (other) => other.home === site.home && other.generator === site.generator,
  );
  for (const url of urls) {
    const target = await servedAt(workspace, siblings, url);
    if (target) return found(snapshot, target);
  }
  // A folder without an index page is not published, but a link to source code is as good as on GitHub.
  const folder = located.find((candidate) => candidate && !isWithin(candidate.path, site.root));
  if (folder && !absolute) return found(snapshot, folder);

  const [path] = files;
  if (path === undefined || (await isBuilt(snapshot, site, files))) return UNKNOWN;
  // A link to a source file is checked by the generator itself, whatever else the site serves.
  const namesSource =
    isMarkdown(written) ||
    (!absolute && !['', 'html'].includes(extensionOf(written)) && isWithin(path, site.root));
  const ours = urls.some((url) => isWithin(url, normalizeRoute(site.base)));
  const isAsset =
    absolute && site.publicFolders.length > 0 && /\.(?:png|jpe?g|gif|svg|webp|avif|mp4|pdf)$/i.test(written);
  const certain =
    namesSource || isAsset || (ours && (site.complete || (!absolute && site.generator.dialect === 'mdx')));
  return certain && !isGeneratedRoute(written) ? { status: 'missing', path } : UNKNOWN;
}

/** The files that a link may name outright, the most likely first. */
function filesFor(site: Site, from: string, written: string): string[] {
  const places = written.startsWith('@site/')
    ? [joinInside(site.home, written.slice('@site/'.length))]
    : written.startsWith('/')
      ? [
          joinInside(site.root, written.startsWith(site.base) ? written.slice(site.base.length) : written),
          ...[...site.publicFolders, site.home].map((folder) => joinInside(folder, written)),
          ...(isMarkdown(written) ? [joinInside(written)] : []),
        ]
      : [
          joinInside(folderOf(from), written),
          // Docusaurus also looks for a bare Markdown path from the root of the pages.
          ...(site.generator.dialect === 'mdx' && !written.startsWith('.')
            ? [joinInside(site.root, written)]
            : []),
        ];
  return places.filter((path) => path !== undefined);
}

/** The URL paths that a link may mean. Authors write relative ones both from the page's URL and from its file. */
async function urlsFor(workspace: Workspace, site: Site, from: string, written: string): Promise<string[]> {
  const starts = written.startsWith('/')
    ? ['', ...(site.generator.dialect === 'mkdocs' || written.startsWith(site.origin) ? [] : [site.origin])]
    : [
        (await routesOf(workspace, site)).folderOf.get(from) ?? site.base,
        site.base + folderOf(from).slice(site.root.length),
      ];
  return starts.flatMap((start) => joinInside(start, written) ?? []);
}

/** The page or file that one of `sites` publishes at a URL path. */
export async function servedAt(
  workspace: Workspace,
  sites: readonly Site[],
  url: string,
): Promise<Located | undefined> {
  for (const site of sites) {
    const page = (await routesOf(workspace, site)).pageAt.get(normalizeRoute(url));
    if (page !== undefined) return locate(workspace.snapshot, page);

    const mounts = [
      [site.base, site.root],
      ...site.publicFolders.map((folder) => [site.origin, folder]),
    ] as const;
    for (const [prefix = '', folder = ''] of mounts) {
      if (!`/${url}/`.startsWith(prefix)) continue;
      for (const ending of ['', '.html', '/index.html']) {
        const located = await locate(
          workspace.snapshot,
          joinInside(folder, `/${url}`.slice(prefix.length) + ending) ?? '',
        );
        if (located && located.kind !== 'folder') return located;
      }
    }
  }
  return undefined;
}

/** Pages that the build writes: ignored by git, or filled in from a `[param].md` template. */
export async function isBuilt(snapshot: Snapshot, site: Site, files: readonly string[]): Promise<boolean> {
  for (const path of files.filter((file) =>
    [site.root, ...site.publicFolders].some((folder) => isWithin(file, folder)),
  )) {
    if ((await isIgnored(snapshot, path)) || (await isIgnored(snapshot, `${path}.md`))) return true;
    const folder = folderOf(path);
    const isTemplate = (other: string): boolean =>
      folderOf(other) === folder && /\[\w+\].*\.md$/.test(nameOf(other));
    if (pathsWithin(snapshot, folder).some(isTemplate)) return true;
  }
  return false;
}

/** Listings, other versions and feeds, which generators make from no page. */
export function isGeneratedRoute(written: string): boolean {
  return (
    /(?:^|\/)(?:category|tags|categories|next|v?\d+\.[\dx.]+)(?:\/|$)|(?:^|\/)(?:print\.html|[\w-]+\.(?:xml|rss)|llms[\w-]*\.txt)$/.test(
      written,
    ) && !isMarkdown(written)
  );
}
