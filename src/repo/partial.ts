import { getOrCreate, nextTurn } from '../base/collections.js';
import { askGit, git, records } from './git.js';
import { fetchOrigin } from './remote.js';
import type { GroupOf, PartialClone } from './repository.js';

// A sparse or filtered checkout has the names of all files and the content of few. Git fetches each missing one by
// itself as it is read, with two requests. Files of a kind are mostly wanted together, so here they come together.

/** Undefined for a clone that has all of its objects. */
export async function openPartialClone(root: string, groupOf: GroupOf): Promise<PartialClone | undefined> {
  if ((await askGit(root, ['config', '--type=bool', 'remote.origin.promisor'])) !== 'true') return undefined;
  /** The group of each object that is not here. */
  const missing = new Map<string, string | undefined>();
  const surveys = new Map<string, Promise<void>>();
  const fetches = new Map<string, Promise<void>>();
  let next: { ids: string[]; done: Promise<void> } | undefined;
  let last: Promise<void> = Promise.resolve();

  /** What is asked for while a fetch is under way, or within one turn of the event loop, makes the next one. */
  function fetchSoon(id: string): Promise<void> {
    if (!next) {
      const ids: string[] = [];
      last = last.then(nextTurn).then(async () => {
        next = undefined;
        if (await fetchObjects(root, ids)) for (const each of ids) missing.delete(each);
      });
      next = { ids, done: last };
    }
    next.ids.push(id);
    return next.done;
  }

  async function fetch(ids: readonly string[], groups: readonly string[] = []): Promise<void> {
    const ofGroups = [...missing].flatMap(([id, group]) =>
      group !== undefined && groups.includes(group) ? id : [],
    );
    const wanted = [...ids, ...ofGroups].filter((id) => missing.has(id));
    await Promise.all(new Set(wanted.map((id) => getOrCreate(fetches, id, () => fetchSoon(id)))));
  }

  return {
    groupOf,
    fetch,
    isMissing: (id) => missing.has(id),
    survey: (commit) =>
      getOrCreate(surveys, commit, async () => {
        // In a clone without trees, listing the commit fetches them.
        const listing = await git(root, ['ls-tree', '-r', '-z', '--full-tree', commit]);
        const absent = new Set(await missingObjects(root, ['--no-walk', commit]));
        for (const record of records(listing)) {
          const [, id = '', path = ''] = /^\S+ \S+ (\S+)\t(.*)/s.exec(record) ?? [];
          if (absent.has(id)) missing.set(id, missing.get(id) ?? groupOf(path));
        }
      }),
    async obtain(id) {
      const group = missing.get(id);
      await (fetches.get(id) ?? fetch([id], group === undefined ? [] : [group]));
      return !missing.has(id);
    },
  };
}

/** The objects that some revisions need and the clone lacks. Asking so fetches nothing. */
export async function missingObjects(root: string, revisions: readonly string[]): Promise<string[]> {
  const listing = await git(root, [
    'rev-list',
    '--objects',
    '--no-object-names',
    '--missing=print',
    ...revisions,
    '--',
  ]);
  return listing.match(/(?<=^\?)\w+/gm) ?? [];
}

/** As git's own lazy fetch does it, but for many objects. */
function fetchObjects(root: string, ids: readonly string[]): Promise<boolean> {
  return fetchOrigin({ root }, ['--no-write-fetch-head', '--filter=blob:none', '--stdin'], [], {
    input: `${ids.join('\n')}\n`,
    settings: [['fetch.negotiationAlgorithm', 'noop']],
  });
}

/** Fetches all that the first-parent history of a commit lacks: in one round its trees, and in the next its files. */
export async function completeHistory(root: string, commit: string): Promise<void> {
  for (let round = 0; round < 2; round++) {
    const ids = await missingObjects(root, ['--first-parent', commit]);
    if (ids.length === 0 || !(await fetchObjects(root, ids))) return;
  }
}
