import { getOrCreate, mapAsync, memoize } from '../base/collections.js';
import { unlessUnreadable } from '../base/errors.js';
import { extensionOf, folderOf, joinInside, nameOf, withoutExtension } from '../base/paths.js';
import { pathsWithin } from '../repo/lookup.js';
import type { Site } from '../site/site.js';
import { isMarkdown } from '../workspace/documents.js';
import type { Workspace } from '../workspace/workspace.js';

/** URL paths here have no slash at either end, no `.html` and no trailing `index`. */
export interface Routes {
  pageAt: ReadonlyMap<string, string>;
  /** The URL folder against which a page's relative links resolve in a browser. */
  folderOf: ReadonlyMap<string, string>;
}

export function normalizeRoute(url: string): string {
  return (joinInside(url) ?? url)
    .replace(/\.html?$/, '')
    .replace(/(?:^|\/)index$/, '')
    .normalize();
}

const known = memoize<Workspace, Map<Site, Promise<Routes>>>(() => new Map());

export function routesOf(workspace: Workspace, site: Site): Promise<Routes> {
  return getOrCreate(known(workspace), site, () => readRoutes(workspace, site));
}

const ROUTE_KEYS = /^\s*(?:---|\+\+\+)[^]{0,4000}?^["']?(?:slug|id|url|permalink|aliases|redirect_from)\b/m;

async function readRoutes(workspace: Workspace, site: Site): Promise<Routes> {
  const { generator } = site;
  const pages = pathsWithin(workspace.snapshot, site.root).filter(
    (path) => isMarkdown(path) || (site.root.endsWith('src/pages') && /^[jt]sx?$/.test(extensionOf(path))),
  );
  const frontmatterOf = async (page: string): Promise<Record<string, unknown>> =>
    isMarkdown(page) && ROUTE_KEYS.test(await workspace.text(page))
      ? ((await workspace.document(page)).frontmatter?.data ?? {})
      : {};
  const frontmatters = generator.routes
    ? await mapAsync(pages, (page) => unlessUnreadable(frontmatterOf(page), {}))
    : [];

  const routes = { pageAt: new Map<string, string>(), folderOf: new Map<string, string>() };
  pages.forEach((page, index) => {
    const relative = page.slice(site.root ? site.root.length + 1 : 0);
    const stem = withoutExtension(relative);
    const isIndex = generator.indexNames.includes(nameOf(stem).toLowerCase());
    const own = (generator.routes?.(relative, frontmatters[index] ?? {}) ?? [stem]).map((route) =>
      normalizeRoute(`${site.base}${isIndex && route === stem ? folderOf(stem) : route}`),
    );
    // `index.md` wins over `README.md`.
    for (const route of own)
      if (!routes.pageAt.has(route) || nameOf(stem) === 'index') routes.pageAt.set(route, page);
    const [first = ''] = own;
    const standsForFolder = isIndex || first === normalizeRoute(`${site.base}${folderOf(stem)}`);
    routes.folderOf.set(page, standsForFolder || site.directoryUrls ? first : folderOf(first));
  });
  return routes;
}
