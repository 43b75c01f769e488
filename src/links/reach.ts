import { isAgentFile } from '../agents/files.js';
import { filterAsync, mapAsync, memoize } from '../base/collections.js';
import { unlessUnreadable } from '../base/errors.js';
import { ancestorsOf, folderOf, isWithin, nameOf } from '../base/paths.js';
import { changesByPath, type FileChange } from '../repo/change.js';
import { foldersOf } from '../repo/lookup.js';
import type { Snapshot } from '../repo/snapshot.js';
import type { Site } from '../site/site.js';
import type { Comparison } from '../workspace/comparison.js';
import { isMarkdown } from '../workspace/documents.js';
import { suspectsOf } from '../workspace/signs.js';
import type { Workspace } from '../workspace/workspace.js';
import { anchorsOf } from './anchors.js';
import { hostsOf, partsOf, resolveInclude } from './includes.js';
import { hasLostOwnUrl, mayBreakOwnUrls } from './own-reach.js';
import { resolveUrl, type Resolution } from './resolve.js';
import { siteAddresses } from './site-addresses.js';
import { parseLocalUrl, scanDestinations } from './url.js';
import { rendererOf } from './verify.js';

/** The documents in which a change can have broken a link without touching them. It errs only towards more. */
export const linksReachedBy: (comparison: Comparison) => Promise<string[]> = memoize(
  async (comparison: Comparison) => {
    const { base, head, change } = comparison;
    const isSameSites = JSON.stringify(base.sites) === JSON.stringify(head.sites);
    const moved = await filterAsync(change.files, (file) =>
      unlessUnreadable(movesTargets(comparison, file), true),
    );
    if (isSameSites && moved.length === 0) return [];
    const suspects = isSameSites ? await mayLinkTo(comparison, moved) : head.documents;
    return filterAsync(suspects, (path) => unlessUnreadable(isReached(comparison, path), false));
  },
);

/** Most changes edit code, or edit a doc and keep its headings, and so move no target and no anchor. */
async function movesTargets({ base, head }: Comparison, { path }: FileChange): Promise<boolean> {
  if (![base, head].every(({ snapshot }) => snapshot.entries.get(path)?.kind === 'file')) return true;
  if (!isMarkdown(path)) return nameOf(path) === '.gitignore';
  // A site makes its own anchors, of its pages and of what they include from elsewhere.
  if (head.sites.some(({ root }) => foldersOf(head.snapshot).has(root))) return true;
  const [before, after] = [await anchorsOf(base, undefined, path), await anchorsOf(head, undefined, path)];
  return [...before.all].some((anchor) => !after.all.has(anchor));
}

const MOST_NAMES = 12;

/**
 * A link to a file spells its name, and one to a folder or its README the folder's, unless it is made from inside
 * that folder. Routes and symlinks go by other names, but a route's absolute URL spells the site's host.
 */
async function mayLinkTo(comparison: Comparison, files: readonly FileChange[]): Promise<readonly string[]> {
  const { base, head } = comparison;
  const paths = files.flatMap(({ path, previousPath }) => [path, previousPath]);
  const isOnOneSide = (folder: string): boolean =>
    foldersOf(base.snapshot).has(folder) !== foldersOf(head.snapshot).has(folder);
  const folders = paths.flatMap((path) => [
    ...(/^readme\./i.test(nameOf(path)) ? [folderOf(path)] : []),
    ...ancestorsOf(path).filter(isOnOneSide),
  ]);
  const spelled = [...paths.filter((path) => !/^readme\./i.test(nameOf(path))), ...folders];
  // The rest of a name may be escaped.
  const names = new Set(
    spelled.map((path) =>
      nameOf(path)
        .split(/[^A-Za-z\d-]+/)
        .reduce((a, b) => (b.length > a.length ? b : a)),
    ),
  );
  const isIndirect = (snapshot: Snapshot): boolean =>
    paths.some((path) => (snapshot.entries.get(path)?.kind ?? 'file') !== 'file');
  const standsForRoot = folders.some((folder) => ['', 'docs', '.github'].includes(folder));
  if (
    names.size > MOST_NAMES ||
    names.has('') ||
    standsForRoot ||
    [base.snapshot, head.snapshot].some(isIndirect)
  )
    return head.documents;

  const symlinks = [...head.snapshot.entries].flatMap(([path, { kind }]) =>
    kind === 'symlink' ? nameOf(path) : [],
  );
  if (symlinks.length > MOST_NAMES) return head.documents;
  const addresses = (await mayBreakOwnUrls(comparison)) ? await siteAddresses(head) : [];
  const hosts = new Set(addresses.map(({ host }) => host));
  const naming = new Set(
    await suspectsOf(head, [
      new RegExp([...names, ...hosts, ...symlinks.map((name) => /\w*/.exec(name)?.[0])].join('|')),
    ]),
  );
  return head.documents.filter(
    (path) =>
      naming.has(path) ||
      head.siteOf(path) !== undefined ||
      isAgentFile(path) ||
      folders.some((folder) => isWithin(path, folder)),
  );
}

/** The document is not parsed: all that looks like a destination is resolved on both sides. */
async function isReached(comparison: Comparison, path: string): Promise<boolean> {
  const { base, head } = comparison;
  const site = head.siteOf(path);
  // What git ignores decides some of an agent's links.
  if (isAgentFile(path)) return true;
  if (JSON.stringify(site) !== JSON.stringify(base.siteOf(path))) return true;
  // The links of an included file depend on the pages that hold it.
  if ((await hostsOf(base, path)).length > 0) return true;

  const text = await head.peek(path);
  for (const include of site?.generator.includes?.(text, path, site) ?? []) {
    if (differ(await resolveInclude(base, include), await resolveInclude(head, include))) return true;
  }
  if (await hasLostOwnUrl(comparison, path, text)) return true;
  const destinations = scanDestinations(text);
  if (!destinations) return true;
  for (const destination of destinations.keys())
    if (await isAffected(comparison, path, destination)) return true;
  return false;
}

async function isAffected(
  { base, head, change }: Comparison,
  from: string,
  destination: string,
): Promise<boolean> {
  const url = parseLocalUrl(destination);
  if (!url || (url.path === '' && !head.siteOf(from))) return false;
  const after = await resolveUrl(head, from, url);
  if (after.status === 'unknown' || (after.status === 'found' && url.fragment === '')) return false;
  if (differ(await resolveUrl(base, from, url), after)) return true;
  if (after.status === 'missing' || after.page === undefined) return false;

  const { page } = after;
  const renderer = (workspace: Workspace): Site | undefined => rendererOf(workspace, from, page);
  if (
    JSON.stringify(renderer(base)) !== JSON.stringify(renderer(head)) ||
    base.siteOf(page)?.generator !== head.siteOf(page)?.generator
  )
    return true;
  const parts = await mapAsync([base, head], (workspace) => partsOf(workspace, renderer(workspace), page));
  return parts.flat().some((part) => changesByPath(change).has(part));
}

function differ(before: Resolution, after: Resolution): boolean {
  return JSON.stringify(before) !== JSON.stringify(after);
}
