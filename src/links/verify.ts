import { isAgentFile } from '../agents/files.js';
import { getOrCreate, memoize } from '../base/collections.js';
import { unlessUnreadable } from '../base/errors.js';
import type { Range } from '../base/lines.js';
import type { Document, Link } from '../markdown/document.js';
import { linesOf } from '../markdown/query.js';
import { isIgnored } from '../repo/lookup.js';
import type { Site } from '../site/site.js';
import type { Workspace } from '../workspace/workspace.js';
import { anchorsOf, hasAnchor } from './anchors.js';
import { hostsOf, includesOf } from './includes.js';
import { resolveUrl } from './resolve.js';
import { isPathLike, parseLocalUrl, type LocalUrl } from './url.js';

export interface Fault {
  missing: 'target' | 'anchor';
  /** The file that is missing, or that lacks the anchor. */
  path: string;
}

export interface BrokenLink extends Fault {
  written: string;
  url: LocalUrl;
  range: Range;
}

const known = memoize<Workspace, Map<string, Promise<BrokenLink[]>>>(() => new Map());

/** The links, images and includes of a document that lead nowhere. */
export function brokenLinks(workspace: Workspace, document: Document): Promise<BrokenLink[]> {
  return getOrCreate(known(workspace), document.path, async () => {
    const broken: BrokenLink[] = [];
    for (const link of document.links) {
      const url = parseLocalUrl(link.url);
      const fault = url && (await verifyUrl(workspace, document.path, url));
      if (
        !fault ||
        !matters(document, link, fault) ||
        (await isFineForAnAgent(workspace, document, link, fault))
      )
        continue;
      if (!(await worksInAHost(workspace, document.path, url))) {
        broken.push({ ...fault, written: link.url, url, range: link.range });
      }
    }
    for (const { target, range, resolution } of await includesOf(
      workspace,
      workspace.siteOf(document.path),
      document.path,
    )) {
      if (resolution.status !== 'missing' || !parseLocalUrl(target)) continue;
      const url = { path: target, query: '', fragment: '' };
      broken.push({ missing: 'target', path: resolution.path, written: target, url, range });
    }
    return broken;
  });
}

/** Undefined when the link works, or cannot be judged. */
export async function verifyUrl(
  workspace: Workspace,
  from: string,
  url: LocalUrl,
): Promise<Fault | undefined> {
  const resolution = await resolveUrl(workspace, from, url);
  if (resolution.status === 'missing') return { missing: 'target', path: resolution.path };
  if (resolution.status === 'unknown' || resolution.page === undefined || url.fragment === '')
    return undefined;
  // The plain view shows source, whose anchors are line numbers.
  if (/(?:^|&)plain=1/.test(url.query)) return undefined;

  const { page } = resolution;
  const anchors = await unlessUnreadable(
    anchorsOf(workspace, rendererOf(workspace, from, page), page),
    undefined,
  );
  return anchors && !hasAnchor(anchors, url.fragment) ? { missing: 'anchor', path: page } : undefined;
}

/** A reader who starts on GitHub stays there, even when the link leads to a page of a site. */
export function rendererOf(workspace: Workspace, from: string, page: string): Site | undefined {
  return workspace.siteOf(from) && workspace.siteOf(page);
}

const usedIdentifiers = memoize(
  (document: Document) => new Set(document.references.map(({ identifier }) => identifier)),
);

/** An unused definition renders as nothing. Only a path in one counts. */
export function matters(document: Document, link: Link, { missing }: Fault): boolean {
  if (link.kind !== 'definition' || usedIdentifiers(document).has(link.text)) return true;
  return missing === 'target' && isPathLike(link.url);
}

/** Instructions show by example how to write a link. And an agent works in a checkout, which has what git ignores. */
async function isFineForAnAgent(
  { snapshot }: Workspace,
  document: Document,
  { range, url }: Link,
  fault: Fault,
): Promise<boolean> {
  if (fault.missing !== 'target' || !(isAgentFile(document.path) || document.path.endsWith('.mdc')))
    return false;
  const before = linesOf(document)
    .line(range.line)
    .slice(0, range.column - 1);
  return (
    /\bexample:|\be\.g\./i.test(before) ||
    /^(?:mdc:)?(?:file(?:name)?$|path\/to\/)/.test(url) ||
    isIgnored(snapshot, fault.path)
  );
}

async function worksInAHost(workspace: Workspace, part: string, url: LocalUrl): Promise<boolean> {
  for (const host of await hostsOf(workspace, part))
    if (!(await verifyUrl(workspace, host, url))) return true;
  return false;
}
