import { getOrCreate, memoize } from '../base/collections.js';
import { unlessUnreadable } from '../base/errors.js';
import { plainHeadings } from '../markdown/outline.js';
import { githubSlug } from '../site/slugs.js';
import type { Workspace } from '../workspace/workspace.js';
import { resolveUrl } from './resolve.js';
import { isIdleDefinition, mayHoldLocalLinks, parseLocalUrl, scanDestinations } from './url.js';
import { verifyUrl } from './verify.js';

const screened = memoize<Workspace, Map<string, Promise<boolean>>>(() => new Map());
const outlines = memoize<Workspace, Map<string, Promise<Set<string>>>>(() => new Map());

/**
 * False when all that looks like a link in a document is seen to work, which for most documents spares parsing
 * them and the pages that they link to.
 */
export function mayHaveBrokenLinks(text: string, path: string, workspace: Workspace): Promise<boolean> {
  return getOrCreate(screened(workspace), path, async () => {
    const destinations = workspace.isThorough || workspace.siteOf(path) ? undefined : scanDestinations(text);
    if (!destinations) return workspace.siteOf(path) !== undefined || mayHoldLocalLinks(text);
    let own: Set<string> | undefined;
    for (const [destination, offsets] of destinations) {
      if (destination.startsWith('#') && (own ??= plainAnchors(path, text)).has(destination.slice(1)))
        continue;
      const url = parseLocalUrl(destination);
      if (!url || offsets.every((offset) => isIdleDefinition(text, offset, destination))) continue;
      const resolution = await resolveUrl(workspace, path, url);
      if (resolution.status === 'missing') return true;
      if (resolution.status !== 'found' || resolution.page === undefined || url.fragment === '') continue;
      const { page } = resolution;
      const anchors = await getOrCreate(outlines(workspace), page, async () =>
        plainAnchors(page, workspace.siteOf(page) ? '' : await unlessUnreadable(workspace.peek(page), '')),
      );
      if (!anchors.has(url.fragment.toLowerCase()) && (await verifyUrl(workspace, path, url))) return true;
    }
    return false;
  });
}

/** Some of the anchors that GitHub gives a page. */
function plainAnchors(page: string, text: string): Set<string> {
  const anchors = new Set<string>();
  const repeats = new Map<string, number>();
  for (const heading of /\.mdx$/i.test(page) ? [] : plainHeadings(text)) {
    const slug = githubSlug(heading);
    const repeat = repeats.get(slug) ?? 0;
    repeats.set(slug, repeat + 1);
    anchors.add(repeat === 0 ? slug : `${slug}-${repeat}`);
  }
  return anchors;
}
