import { mapAsync, memoize } from '../base/collections.js';
import { unlessUnreadable } from '../base/errors.js';
import type { Workspace } from './workspace.js';

/** What every check looks for in all documents, and few have. Each pattern finds every text with one, and a few more. */
const SIGNS = {
  claim: /(?:[Pp]aths|PATHS)(?! +[a-z]|[.,)/])/,
  snippet: /snippet=|-snippet|embedme|file=/,
};

type Sign = keyof typeof SIGNS;

/** With fewer, starting git takes longer than reading them. */
const LEAST_FOR_GIT = 100;

/** The documents that may match a pattern of ASCII, without reading them. */
export async function suspectsOf(
  { snapshot, documents, isWarm }: Workspace,
  pattern: RegExp,
): Promise<string[]> {
  const lacking =
    documents.length >= LEAST_FOR_GIT && !isWarm ? await snapshot.lacking?.(pattern) : undefined;
  return documents.filter((path) => !lacking?.has(path));
}

const search = memoize(async (workspace: Workspace) => {
  const suspects = await suspectsOf(workspace, new RegExp(`${SIGNS.claim.source}|${SIGNS.snippet.source}`));
  return mapAsync(suspects, async (path) => {
    const text = await unlessUnreadable(workspace.ascii(path), '');
    return { path, claim: SIGNS.claim.test(text), snippet: SIGNS.snippet.test(text) };
  });
});

/** The documents that may hold a claim, or a snippet. One search answers for both. */
export async function documentsWith(workspace: Workspace, sign: Sign): Promise<string[]> {
  return (await search(workspace)).flatMap((found) => (found[sign] ? found.path : []));
}

/** Has git search while other work goes on. A failure shows when the result is asked for. */
export function startSearch(workspace: Workspace): void {
  search(workspace).catch(() => undefined);
}
