import { getOrCreate, mapAsync, memoize } from '../base/collections.js';
import { changesByPath } from '../repo/change.js';
import type { Site } from '../site/site.js';
import type { Comparison } from '../workspace/comparison.js';
import type { Workspace } from '../workspace/workspace.js';
import { hostsOf, partsOf, resolveInclude } from './includes.js';
import { resolveUrl, type Resolution } from './resolve.js';
import { parseLocalUrl, scanDestinations } from './url.js';
import { rendererOf } from './verify.js';

const known = memoize<Comparison, Map<string, Promise<boolean>>>(() => new Map());

/**
 * Whether a change can have broken a link in a document that it did not touch. The document is not parsed:
 * all that looks like a destination is resolved on both sides, so the answer errs only towards yes.
 */
export function changeReachesLinks(comparison: Comparison, path: string): Promise<boolean> {
  return getOrCreate(known(comparison), path, async () => {
    const { base, head } = comparison;
    if (!canBreakLinks(comparison)) return false;
    const site = head.siteOf(path);
    if (JSON.stringify(site) !== JSON.stringify(base.siteOf(path))) return true;
    // The links of an included file depend on the pages that hold it.
    if ((await hostsOf(base, path)).length > 0) return true;

    const text = await head.text(path);
    for (const include of site?.generator.includes?.(text, path, site) ?? []) {
      if (differ(await resolveInclude(base, include), await resolveInclude(head, include))) return true;
    }
    const destinations = scanDestinations(text);
    if (!destinations) return true;
    for (const destination of destinations) if (await isAffected(comparison, path, destination)) return true;
    return false;
  });
}

/** Editing source code, the most common change of all, moves no target and no anchor. */
const canBreakLinks = memoize(({ base, head, change }: Comparison) => {
  const isPlainFile = (path: string): boolean =>
    [base, head].every(({ snapshot }) => snapshot.entries.get(path)?.kind === 'file');
  return (
    JSON.stringify(base.sites) !== JSON.stringify(head.sites) ||
    change.files.some(({ path }) => !isPlainFile(path) || /\.(?:md[cx]?|markdown|gitignore)$/i.test(path))
  );
});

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
