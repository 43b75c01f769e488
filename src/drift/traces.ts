import { mapAsync } from '../base/collections.js';
import { extensionOf } from '../base/paths.js';
import { escapeRegex } from '../base/regex.js';
import { withoutComments } from '../code/comments.js';
import { isWrittenByHand, roleOf, type Role } from '../code/files.js';
import { languageOf } from '../code/languages/index.js';
import { isCompound, squash, wordsOf } from '../code/spelling.js';
import { anySpelling } from '../statements/finder.js';
import type { Item } from '../surface/item.js';
import { audienceOf } from '../surface/scope.js';
import { wholeWord, type Surface } from '../surface/surface.js';

// No reader follows every way of offering something. So before a name is called gone, the text of the code is
// searched for anything that could still be its definition.

/** Whether a pattern matches some code or settings, outside comments. It is tried only on the files that match `sign`. */
export async function someCode(
  surface: Surface,
  pattern: RegExp,
  near: string,
  sign: RegExp = pattern,
): Promise<boolean> {
  for await (const { path, text } of surface.search(sign, near)) {
    if (pattern.test(text) && isWrittenByHand(text) && pattern.test(withoutComments(path, text))) return true;
  }
  return false;
}

/** The same for the source files of the tests, or of the examples. */
export async function someCodeOf(role: Role, surface: Surface, pattern: RegExp): Promise<boolean> {
  const paths = [...surface.snapshot.entries.keys()].filter(
    (path) => languageOf(path) && roleOf(path) === role,
  );
  const matches = await mapAsync(paths, async (path) => {
    const text = await surface.text(path);
    return pattern.test(text) && isWrittenByHand(text) && pattern.test(withoutComments(path, text));
  });
  return matches.includes(true);
}

/** The items of the files whose text matches. */
export async function itemsWhere(surface: Surface, pattern: RegExp, near: string): Promise<Item[]> {
  const items: Item[][] = [];
  for await (const { path } of surface.search(pattern, near)) {
    if (audienceOf(path, surface.snapshot) !== 'nobody') items.push((await surface.read(path)).items);
  }
  return items.flat();
}

/** What the code may call a name that docs write so: `log_level` for `MY_APP_LOG_LEVEL`, and in Kotlin `weight` for `getWeight`. */
function otherSpellings(name: string, { kind }: Item): RegExp {
  const words = wordsOf(name);
  const prefixes =
    kind === 'variable'
      ? Math.min(2, Math.max(0, words.length - 2))
      : Number(words.length > 1 && /^(?:get|set|is)$/.test(words[0] ?? ''));
  const spelling = anySpelling(words.slice(prefixes).join('_'));
  // A plain word is everywhere, but in a string it may be the value that a variant is written as.
  return new RegExp(
    isCompound(name) ? `(?<![A-Za-z\\d])${spelling}(?![a-z\\d])` : `(?<=["'])${spelling}(?=["'])`,
    'gi',
  );
}

/** Whether any code still has an item's name, other than as a local variable. With `isRenamed`, only as it was spelled. */
export async function hasTrace(
  surface: Surface,
  item: Item,
  name: string,
  isRenamed: boolean,
): Promise<boolean> {
  const [exact, others] = [wholeWord(name), otherSpellings(name, item)];
  const languageOfFile = (path: string): unknown => languageOf(path) ?? extensionOf(path);
  // A setting lives on in any spelling. A function or a type does so only in another language, through bindings.
  const mayBeRespelled = (path: string): boolean =>
    !isRenamed &&
    (!/^(?:function|type|parameter)$/.test(item.kind) ||
      (isCompound(name) && languageOfFile(path) !== languageOfFile(item.file)));

  for await (const { path, text } of surface.search(
    new RegExp(`${escapeRegex(name)}|${others.source}`, 'i'),
    item.file,
  )) {
    const code = isWrittenByHand(text) ? withoutComments(path, text) : '';
    const spellings = new Set([
      ...(exact.test(code) ? [name] : []),
      ...((mayBeRespelled(path) ? code.match(others) : undefined) ?? []),
    ]);
    for (const spelling of spellings) {
      const isMemberOrString = new RegExp(`(?:[."'\`]|->|::)${escapeRegex(spelling)}\\b`).test(code);
      if (isMemberOrString || audienceOf(path, surface.snapshot) === 'nobody') return true;
      const { locals, items } = await surface.read(path);
      if (!locals?.has(spelling) || items.some((other) => squash(other.name) === squash(spelling)))
        return true;
    }
  }
  return false;
}
