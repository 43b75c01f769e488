import { isAgentFile } from '../agents/files.js';
import { getOrCreate, mapAsync, memoize } from '../base/collections.js';
import { unlessUnreadable } from '../base/errors.js';
import type { Range } from '../base/lines.js';
import type { Document, Link } from '../markdown/document.js';
import { linesOf } from '../markdown/query.js';
import { previousPathOf } from '../repo/change.js';
import { isIgnored } from '../repo/lookup.js';
import type { Comparison } from '../workspace/comparison.js';
import type { Workspace } from '../workspace/workspace.js';
import { hostsOf, includesOf } from './includes.js';
import { judgeUrl, lostInChange, type Fault } from './judge.js';
import { isUnsure } from './resolution.js';
import { resolveUrl } from './resolve.js';
import { isPathLike, isRoute, parseLocalUrl, type LocalUrl } from './url.js';
import { localLinksOf, type WrittenLink } from './written.js';

export interface BrokenLink extends Fault {
  written: string;
  url: LocalUrl;
  range: Range;
  /** Set where only a plausible reading at the base shows that the change broke it. It may have seemed broken there too. */
  isLost?: boolean;
  /** Set where the fragment is a region that an include asks for. */
  isRegion?: boolean;
}

interface Verdicts {
  broken: BrokenLink[];
  /** Those that lead to nothing here, but may work on the site. */
  unjudged: BrokenLink[];
}

const known = memoize<Workspace, Map<string, Promise<Verdicts>>>(() => new Map());

/** The links, images and includes of a document that lead nowhere. `comparison` is the change whose head `workspace` is. */
export async function brokenLinks(
  workspace: Workspace,
  document: Document,
  comparison?: Comparison,
): Promise<BrokenLink[]> {
  const verdicts = getOrCreate(known(workspace), document.path, () =>
    judgeLinks(workspace, document, comparison),
  );
  return [...(await verdicts).broken, ...(await brokenIncludes(workspace, document.path))];
}

/** By the documents that were checked so far, the links that could not be judged. */
export async function unjudgedLinks(workspace: Workspace): Promise<Map<string, BrokenLink[]>> {
  const entries = await mapAsync([...known(workspace)], async ([path, verdicts]) => {
    const { unjudged = [] } = (await unlessUnreadable(verdicts, undefined)) ?? {};
    return unjudged.length > 0 ? [[path, unjudged] as const] : [];
  });
  return new Map(entries.flat());
}

async function judgeLinks(
  workspace: Workspace,
  document: Document,
  comparison?: Comparison,
): Promise<Verdicts> {
  const { path: from } = document;
  const verdicts: Verdicts = { broken: [], unjudged: [] };
  for (const { link, ...written } of localLinksOf(document, workspace.siteOf(from))) {
    const { url } = written;
    const doubt = await judgeUrl(workspace, from, url);
    const mayBeLost = comparison && (doubt !== undefined || isUnsure(await resolveUrl(workspace, from, url)));
    const loss = mayBeLost ? await lostInChange(comparison, from, url) : undefined;
    const fault = doubt?.isCertain && doubt.missing === 'target' ? doubt : (loss ?? doubt);
    if (!fault || (await worksInAHost(workspace, from, url))) continue;
    if (
      link &&
      (!matters(document, link, fault) || (await isFineForAnAgent(workspace, document, link, fault)))
    )
      continue;

    const isLost =
      comparison &&
      loss &&
      (await judgeUrl(comparison.base, previousPathOf(comparison.change, from), url))?.isCertain;
    const list =
      loss || (doubt?.isCertain && !isDummy(document, written)) ? verdicts.broken : verdicts.unjudged;
    list.push({ ...written, missing: fault.missing, path: fault.path, isLost });
  }
  return verdicts;
}

async function brokenIncludes(workspace: Workspace, path: string): Promise<BrokenLink[]> {
  const includes = await includesOf(workspace, workspace.siteOf(path), path);
  return includes.flatMap(({ target, range, resolution, missingRegion }): BrokenLink[] => {
    if (resolution.status === 'unknown' || !parseLocalUrl(target)) return [];
    const link = {
      path: resolution.path,
      written: target,
      url: { path: target, query: '', fragment: missingRegion ?? '' },
      range,
    };
    if (resolution.status === 'missing') return [{ ...link, missing: 'target' }];
    return missingRegion === undefined ? [] : [{ ...link, missing: 'anchor', isRegion: true }];
  });
}

const usedIdentifiers = memoize(
  (document: Document) => new Set(document.references.map(({ identifier }) => identifier)),
);

/** An unused definition renders as nothing. Only a path in one counts. */
export function matters(document: Document, link: Link, { missing }: Fault): boolean {
  if (link.kind !== 'definition' || usedIdentifiers(document).has(link.text)) return true;
  return missing === 'target' && isPathLike(link.url);
}

/** `{Summary}` marks a line as the form of what an agent is to write. */
const BLANK_TO_FILL = /\{[A-Za-z][\w ]*\}/;

/** Instructions show by example how to write a link. And an agent works in a checkout, which has what git ignores. */
async function isFineForAnAgent(
  { snapshot }: Workspace,
  document: Document,
  { range, url }: Link,
  fault: Fault,
): Promise<boolean> {
  if (fault.missing !== 'target' || !(isAgentFile(document.path) || document.path.endsWith('.mdc')))
    return false;
  const line = linesOf(document).line(range.line);
  return (
    /\bexample:|\be\.g\./i.test(line.slice(0, range.column - 1)) ||
    (BLANK_TO_FILL.test(line.replace(/`[^`]*`/g, '')) && isRoute(fault.path)) ||
    /^(?:mdc:)?(?:file(?:name)?$|path\/to\/)/.test(url) ||
    isIgnored(snapshot, fault.path)
  );
}

async function worksInAHost(workspace: Workspace, part: string, url: LocalUrl): Promise<boolean> {
  // A changelog outside the site is read on GitHub too, so only its routes are taken to be meant for a host.
  const own = workspace.siteOf(part);
  for (const site of own ? [own] : url.path !== '' && isRoute(url.path) ? workspace.sites : []) {
    for (const host of await hostsOf(workspace, site, part)) {
      if (!(await judgeUrl(workspace, host, url))?.isCertain) return true;
    }
  }
  return false;
}

/** A badge or an emoji is often wrapped in a link to nowhere, only for its tooltip: `<a href="#code-ada">💻</a>`. */
const WRAPS_NO_WORDS = /^\[(?:!\[|[^\p{L}\p{N}\]]+\])|^#[^"']*["'][^<>]*>\s*(?:<img|[^\p{L}\p{N}<]+<)/u;

function isDummy(document: Document, { url, range }: WrittenLink): boolean {
  const offset = linesOf(document).offsetAt(range.line, range.column);
  return url.path === '' && WRAPS_NO_WORDS.test(document.text.slice(offset, offset + 300));
}
