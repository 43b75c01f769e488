import { mapAsync, memoize } from '../base/collections.js';
import { unlessUnreadable } from '../base/errors.js';
import type { Workspace } from './workspace.js';

/**
 * What every check looks for in all documents, and few have. The patterns find every text with one, and a few more.
 * Git searches for several that each start with a word twice as fast as for one that joins them.
 */
const SIGNS = {
  claim: [/(?:[Pp]aths|PATHS)(?<![A-Za-z].{5}|[A-Za-z] .{5})(?! +[a-z]|[.,)/])/],
  snippet: [/snippet(?:=|(?<=docgate-snippet))/, /embedme/, /file=["']?(?:\.\.?\/|<rootDir>|[^ =\n]*[#=])/],
};

type Sign = keyof typeof SIGNS;

/** With fewer, starting git takes longer than reading them. */
const LEAST_FOR_GIT = 100;

/** The documents that may match one of some patterns of ASCII, without reading them. */
export async function suspectsOf(
  { snapshot, documents, isWarm }: Workspace,
  patterns: readonly RegExp[],
): Promise<string[]> {
  const lacking =
    documents.length >= LEAST_FOR_GIT && !isWarm ? await snapshot.lacking?.(patterns) : undefined;
  return documents.filter((path) => !lacking?.has(path));
}

const search = memoize(async (workspace: Workspace) => {
  const suspects = await suspectsOf(workspace, Object.values(SIGNS).flat());
  const look = async (path: string): Promise<Record<Sign, boolean>> => {
    const text = await workspace.ascii(path);
    const has = (sign: Sign): boolean => SIGNS[sign].some((pattern) => pattern.test(text));
    return { claim: has('claim'), snippet: has('snippet') };
  };
  return mapAsync(suspects, async (path) => ({
    path,
    ...(await unlessUnreadable(
      workspace.reuse(path, 'signs', () => look(path)),
      undefined,
    )),
  }));
});

/** The documents that may hold a claim, or a snippet. One search answers for both. */
export async function documentsWith(workspace: Workspace, sign: Sign): Promise<string[]> {
  return (await search(workspace)).flatMap((found) => (found[sign] ? found.path : []));
}

/** Has git search while other work goes on. A failure shows when the result is asked for. */
export function startSearch(workspace: Workspace): void {
  search(workspace).catch(() => undefined);
}
