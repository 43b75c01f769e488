import { mapAsync, memoize } from '../base/collections.js';
import { unlessUnreadable } from '../base/errors.js';
import type { Workspace } from './workspace.js';

/** What every check looks for in all documents, and few have. Each passes every text with one, and a few more. */
const SIGNS = {
  claim: (text: string) => /paths(?! +[a-z]|[.,)/])/i.test(text),
  // A search for one word is several times faster than one for alternatives.
  snippet: (text: string) => [/snippet=/, /docgate-snippet/, /embedme/, /file=/].some((word) => word.test(text)),
};

type Sign = keyof typeof SIGNS;

const search = memoize(async (workspace: Workspace) => {
  const found: Record<Sign, Set<string>> = { claim: new Set(), snippet: new Set() };
  await mapAsync(workspace.documents, async (path) => {
    const text = await unlessUnreadable(workspace.ascii(path), '');
    for (const sign of ['claim', 'snippet'] as const) if (SIGNS[sign](text)) found[sign].add(path);
  });
  return found;
});

/** The documents that may hold a claim, or a snippet. One pass over them answers for both. */
export async function documentsWith(workspace: Workspace, sign: Sign): Promise<ReadonlySet<string>> {
  return (await search(workspace))[sign];
}
