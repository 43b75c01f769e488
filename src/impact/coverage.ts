import { filterAsync, getOrCreate, groupBy, mapAsync, memoize } from '../base/collections.js';
import { unlessUnreadable } from '../base/errors.js';
import { compileGlob, compileGlobs, matchGlobs, type PathFilter } from '../base/glob.js';
import { ancestorsOf, compareText, folderOf, nameOf, withoutExtension } from '../base/paths.js';
import { isGenerated, isTest, roleOf, saysItIsGenerated } from '../code/files.js';
import { peekText, sortedPaths } from '../repo/lookup.js';
import { parseGitignore } from '../repo/work-tree.js';
import { isMarkdown } from '../workspace/documents.js';
import type { Workspace } from '../workspace/workspace.js';
import { claimFinder, claimsOf } from './claims.js';

export interface Share {
  /** Rounded down to one decimal, so that 100 means all. */
  percent: number;
  covered: number;
  total: number;
}

export interface Coverage extends Share {
  uncovered: string[];
  /** Each folder counts the files directly in it. */
  folders: (Share & { folder: string })[];
}

export function shareOf(covered: number, total: number): Share {
  return { percent: total === 0 ? 100 : Math.floor((covered * 1000) / total) / 10, covered, total };
}

const NOT_CODE =
  /\.(?:png|jpe?g|gif|svg|webp|avif|ico|woff2?|ttf|otf|eot|pdf|mp[34]|zip|gz|snap|map|lock|txt|rst)$|(?:^|\/)\.[^/]+$/i;

/** Which paths count towards coverage. */
export async function codeFilter(workspace: Workspace): Promise<PathFilter> {
  const { code, exclude } = workspace.config.coverage;
  const [wanted, excluded] = [code && compileGlobs(code), exclude.map(compileGlob)];
  const attributes = (await peekText(workspace.snapshot, '.gitattributes')) ?? '';
  const marked = parseGitignore(
    attributes.match(/^\S+(?=.*\slinguist-(?:generated|vendored)(?:=true)?(?:\s|$))/gm)?.join('\n') ?? '',
  );
  return (path) => {
    if (!(wanted ? wanted(path) && !isMarkdown(path) && !NOT_CODE.test(path) : roleOf(path) === 'product'))
      return false;
    if (excluded.some((glob) => glob.matches(path))) return !matchGlobs(excluded, path);
    return !isTest(path) && !isGenerated(path) && !marked.ignores(path);
  };
}

/** The code files, each with the docs that claim it. */
const claimedFiles = memoize(async (workspace: Workspace) => {
  const { snapshot } = workspace;
  const [isCode, claimsOn] = [await codeFilter(workspace), claimFinder(await claimsOf(workspace))];
  const files = sortedPaths(snapshot)
    .filter((path) => snapshot.entries.get(path)?.kind === 'file' && isCode(path))
    .map((path) => ({ path, docs: claimsOn(path).map(({ doc }) => doc) }));
  return filterAsync(
    files,
    async ({ path, docs }) => docs.length > 0 || !saysItIsGenerated((await peekText(snapshot, path)) ?? ''),
  );
});

export async function coverageOf(workspace: Workspace, only: PathFilter = () => true): Promise<Coverage> {
  const files = (await claimedFiles(workspace)).filter(({ path }) => only(path));
  const share = (some: typeof files): Share =>
    shareOf(some.filter(({ docs }) => docs.length > 0).length, some.length);
  return {
    ...share(files),
    uncovered: files.filter(({ docs }) => docs.length === 0).map(({ path }) => path),
    folders: [...groupBy(files, ({ path }) => folderOf(path))]
      .sort(([a], [b]) => compareText(a, b))
      .map(([folder, within]) => ({ folder: folder || '.', ...share(within) })),
  };
}

export function isCoverageConfigured({ config }: Workspace): boolean {
  return config.coverage.code !== undefined || config.coverage.minimum !== undefined;
}

export function isBelow({ covered, total }: Share, minimum: number | undefined): boolean {
  return minimum !== undefined && covered * 100 < minimum * total;
}

/**
 * Finds the doc that would most naturally claim a file: the one that names it, is named after it, or claims
 * its neighbours; failing those, the nearest one up the tree.
 */
export const docSuggester: (workspace: Workspace) => Promise<(path: string) => string | undefined> = memoize(
  async (workspace: Workspace) => {
    const votes = new Map<string, Map<string, number>>();
    for (const { path, docs } of await claimedFiles(workspace)) {
      for (const place of [`${folderOf(path)}/*`, ...ancestorsOf(path).slice(0, -1)]) {
        const tally = getOrCreate(votes, place, () => new Map<string, number>());
        for (const doc of docs) tally.set(doc, (tally.get(doc) ?? 0) + 1);
      }
    }
    const winner = (place: string): string | undefined =>
      [...(votes.get(place) ?? [])].sort(([, a], [, b]) => b - a)[0]?.[0];

    const guides = workspace.documents.filter((doc) => !/change|history|news|blog|^\./i.test(doc));
    const named = await mapAsync(guides, async (doc) =>
      (
        (await unlessUnreadable(workspace.text(doc), '')).match(/(?<=[`(\s])[\w.-]+(?:\/[\w.-]+)+\.\w+/g) ??
        []
      ).map((path) => ({ doc, path })),
    );
    const byMention = groupBy(named.flat(), ({ path }) => path);
    const stemOf = (path: string): string =>
      withoutExtension(nameOf(path))
        .toLowerCase()
        .replace(/[-_]|e?s$/g, '');
    const byStem = groupBy(guides, stemOf);
    const namesake = (path: string): string | undefined =>
      /^(?:index|main|readme)$/.test(stemOf(path)) ? undefined : byStem.get(stemOf(path))?.[0];
    const readmes = new Map(
      guides.filter((doc) => stemOf(doc) === 'readme').map((doc) => [folderOf(doc), doc]),
    );

    return (path: string) =>
      byMention.get(path)?.[0]?.doc ??
      namesake(path) ??
      winner(`${folderOf(path)}/*`) ??
      ancestorsOf(path)
        .map((folder) => namesake(folder) ?? winner(folder) ?? readmes.get(folder))
        .find(Boolean);
  },
);
