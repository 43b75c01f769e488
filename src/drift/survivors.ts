import { getOrCreate, groupBy, mapAsync } from '../base/collections.js';
import { ancestorsOf, isWithin } from '../base/paths.js';
import { escapeRegex } from '../base/regex.js';
import { withoutComments } from '../code/comments.js';
import { mentionsFlag } from '../code/definitions.js';
import { isWrittenByHand, roleOf, type Role } from '../code/files.js';
import { isCompound, isFlag, namesIn, spellingOf, wordsOf } from '../code/spelling.js';
import { peekText } from '../repo/lookup.js';
import type { Snapshot } from '../repo/snapshot.js';

const BATCH = 48;
const LIVE_ROLES: readonly Role[] = ['product', 'tooling', 'generated'];

/** Shows `visit` the files in which a name is alive, those nearest to `near` first, until it returns true. */
export async function searchCode(
  snapshot: Snapshot,
  near: string,
  visit: (path: string, text: string) => boolean,
  roles: readonly Role[] = LIVE_ROLES,
): Promise<boolean> {
  const folders = ancestorsOf(near);
  const ranked = groupBy(snapshot.entries.keys(), (path) =>
    folders.findIndex((folder) => isWithin(path, folder)),
  );
  for (const [, group] of [...ranked].sort(([a], [b]) => a - b)) {
    const paths = group.filter((path) => roles.includes(roleOf(path)));
    for (let start = 0, size = BATCH; start < paths.length; start += size, size = Math.min(size * 2, 1024)) {
      const done = await mapAsync(paths.slice(start, start + size), async (path) => {
        const text = await peekText(snapshot, path);
        return text !== undefined && isWrittenByHand(text) && visit(path, text);
      });
      if (done.includes(true)) return true;
    }
  }
  return false;
}

/**
 * Those of `names` that no code holds any more, outside comments, tests and examples. With each come the files
 * that have it in another spelling.
 */
export async function findDead(
  snapshot: Snapshot,
  names: ReadonlySet<string>,
  near = '',
): Promise<Map<string, string[]>> {
  const dead = new Map([...names].map((name): [string, string[]] => [name, []]));
  if (dead.size === 0) return dead;
  const spellings = [...names].flatMap((name) => spellingsOf(name).map((spelling) => ({ name, spelling })));
  const byLetters = groupBy(spellings, ({ spelling }) => spelling.replaceAll(' ', ''));
  const plainFlags = [...names].filter((name) => isFlag(name) && !spellingOf(name).includes(' '));
  const needles = [
    ...spellings.map(({ spelling }) => spelling),
    ...[...names].map((name) => name.replace(/^--(no-)?/, '')),
  ];
  const mayHold =
    names.size > 100
      ? /./
      : new RegExp(needles.map((needle) => escapeRegex(needle).replaceAll(' ', '[-_]?')).join('|'), 'i');

  await searchCode(snapshot, near, (path, text) => {
    if (!mayHold.test(text)) return false;
    const code = withoutComments(path, text);
    const own = namesIn(code);
    for (const name of own) dead.delete(name);
    for (const flag of plainFlags) {
      if (dead.has(flag) && own.has(spellingOf(flag)) && mentionsFlag(code, flag)) dead.delete(flag);
    }
    for (const word of new Set([...own, ...(code.match(/[a-z\d]+(?:-[a-z\d]+)+/g) ?? [])])) {
      const bare = word.replace(/^(?:--)?no-/, '');
      for (const { name, spelling } of byLetters.get(bare.replace(/[-_$]/g, '').toLowerCase()) ?? []) {
        if (dead.has(name) && spellingOf(bare) === spelling) getOrCreate(dead, name, () => []).push(path);
      }
    }
    return dead.size === 0;
  });
  return dead;
}

/** Settings libraries make `APP_LOG_LEVEL` from a prefix and the field `log_level`. */
function spellingsOf(name: string): string[] {
  if (!isCompound(name.replace(/^--no-/, ''))) return [];
  const unprefixed = /^[A-Z\d]+(?:_[A-Z\d]+){2,}$/.test(name) ? [wordsOf(name).slice(1).join(' ')] : [];
  return [spellingOf(name), ...unprefixed];
}
