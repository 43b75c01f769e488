import { mapAsync } from '../base/collections.js';
import { extensionOf } from '../base/paths.js';
import { escapeRegex } from '../base/regex.js';
import { withoutComments } from '../code/comments.js';
import { isTest, isWrittenByHand, roleOf } from '../code/files.js';
import { languageOf } from '../code/languages/index.js';
import { isCompound, squash, wordsOf } from '../code/spelling.js';
import { anySpelling } from '../statements/finder.js';
import type { Statement } from '../statements/statement.js';
import { familyOf, spellingsOf, type Item } from '../surface/item.js';
import { audienceOf } from '../surface/scope.js';
import { wholeWord, type Surface } from '../surface/surface.js';
import type { Binding } from './binding.js';
import { fitsRoute } from './bind-runtime.js';
import { memberStatus } from './members.js';
import type { Transition } from './transition.js';

/** An item that a transition removed, and a statement that was about it. */
export interface Loss {
  item: Item;
  renamedTo?: Item;
  statement: Statement;
  binding: Binding;
}

/**
 * Whether the statement is wrong today. An item that left its file may have moved, or be made in a way that no
 * reader follows, so any trace of it in the code that could be its definition counts as life.
 */
export async function isGone(loss: Loss, transition: Transition): Promise<boolean> {
  const { item, statement, binding } = loss;
  const { today } = transition;
  if (item.kind === 'input' || item.kind === 'output') return isGoneFromManifest(loss, transition);
  if (item.kind === 'flag' || item.kind === 'command') return isGoneFromCommandLine(loss, transition);
  if (item.kind === 'route') return isRouteGone(loss, today);

  if (await mayComeFromElsewhere(loss, transition)) return false;
  const status = item.owners.length > 0 ? await memberStatus(item, statement.name, transition) : 'no owner';
  if (status === 'present' || status === 'unknown') return false;
  if (status === 'absent' && binding === 'owner') return true;
  return !(await hasTrace(loss, today)) && !(await isDefinedInExample(loss, today));
}

async function isGoneFromManifest(
  { item, binding }: Loss,
  { today, pathToday }: Transition,
): Promise<boolean> {
  const file = pathToday(item.file);
  const same = (other: Item): boolean =>
    other.name === item.name && (binding === 'name' || other.kind === item.kind);
  // A Terraform module is all the files of its folder.
  const beside = today
    .files()
    .filter(
      (path) => path.replace(/[^/]*$/, '') === file.replace(/[^/]*$/, '') && /\.(?:tf|ya?ml)$/.test(path),
    );
  const readings = await mapAsync(
    file.endsWith('.tf') || binding === 'name'
      ? beside
      : beside.filter((path) => path.replace('.yaml', '.yml') === file.replace('.yaml', '.yml')),
    (path) => today.read(path),
  );
  if (readings.some(({ extent, items }) => extent !== 'whole' || items.some(same))) return false;
  // A resource may still have an argument of the name, which a span could mean.
  return (
    binding === 'owner' ||
    !(await someCode(today, new RegExp(`["'\`]${escapeRegex(item.name)}["'\`]`), item.file))
  );
}

async function isGoneFromCommandLine(
  { item, statement, binding }: Loss,
  transition: Transition,
): Promise<boolean> {
  const { today } = transition;
  const bare = statement.name.replace(/^-+(?:no-)?/, '');
  const isSame = (other: Item): boolean =>
    other.kind === item.kind && spellingsOf(other).some((name) => name.replace(/^-+(?:no-)?/, '') === bare);

  const pattern = new RegExp(`(?<![A-Za-z])${anySpelling(bare)}(?![a-z])`, bare.length > 1 ? 'i' : '');
  const elsewhere = (
    await itemsIn(today, bare.length > 1 ? pattern : new RegExp(`["'\`]-?${bare}\\b`), item.file)
  ).filter(isSame);
  if (elsewhere.length > 0) {
    // `kiln fire --vent` is wrong once only `kiln cool` takes the flag.
    const [command] = item.owners;
    const isOfAnother = ({ owners: [other] }: Item): boolean =>
      other !== undefined && /^[a-z]/.test(other) && !statement.path.includes(other);
    return (
      binding === 'owner' &&
      command !== undefined &&
      statement.path.includes(command) &&
      elsewhere.every(isOfAnother)
    );
  }

  const word = escapeRegex(bare);
  const asFlag = item.kind === 'flag' ? String.raw`(?<![\w-])--?(?:\[?no-?\]?-?)?${word}(?![\w-])` : '(?!)';
  const quoted = `["'\`]${word}["'\` ]`;
  // A parser that is not understood may have it as a bare word, or make it of a field in another spelling.
  const traces = (await isStillUnderstood(item, pattern, transition))
    ? [asFlag, ...(isCompound(bare) || item.kind === 'command' ? [quoted] : [])]
    : [asFlag, isCompound(bare) ? pattern.source : `${quoted}|\\b${word}\\b\\W{0,2}[:=]`];
  return !(await someCode(today, new RegExp(traces.join('|'), bare.length > 1 ? 'i' : ''), item.file));
}

/** `--${name}`, `"--" + name`, `f"--{name}"` and `"--%s"`. */
const COMPUTED_FLAG = /["'`]--(?:no-)?(?:\$?\{|%s|["'] ?\+)/;

/** Whether a flag's file still declares others in a way that is read, and the change put its word nowhere else. */
async function isStillUnderstood(
  item: Item,
  word: RegExp,
  { base, head, today, files, pathToday }: Transition,
): Promise<boolean> {
  const file = pathToday(item.file);
  const { extent, items } = await today.read(file);
  if (
    extent !== 'whole' ||
    !items.some(({ kind }) => kind === item.kind) ||
    COMPUTED_FLAG.test(await today.text(file))
  )
    return false;
  const gains = await mapAsync(
    files.filter(({ path }) => audienceOf(path, head.snapshot) !== 'nobody'),
    async ({ path, previousPath }) =>
      word.test(await head.text(path)) && !word.test(await base.text(previousPath)),
  );
  return !gains.includes(true);
}

async function isRouteGone({ item, statement }: Loss, today: Surface): Promise<boolean> {
  const [method] = statement.path;
  const last = item.name.match(/\/[\w-]+/g)?.at(-1) ?? item.name;
  const routes = (await itemsIn(today, new RegExp(escapeRegex(last)), item.file)).filter(
    ({ kind }) => kind === 'route',
  );
  const fitting = routes.filter(({ name }) => fitsRoute(statement.name, name));
  if (fitting.length > 0)
    return (
      method !== undefined && fitting.every(({ owners: [other] }) => other !== undefined && other !== method)
    );
  // As the prefix of a group of routes, or in a router that is not understood.
  const prefixes = statement.name
    .split('/')
    .map((_, index, parts) =>
      parts
        .slice(index)
        .join('/')
        .replace(/\/\{\}.*/, ''),
    )
    .filter((path) => `/${path}`.includes(last));
  return !(await someCode(
    today,
    new RegExp(`["'\`^]/?(?:${prefixes.map(escapeRegex).join('|')})(?:["'\`$]|/[{:<"'])`),
    item.file,
  ));
}

/** Whether the change shows another place where the name may now come from: a dependency, or the tests. */
async function mayComeFromElsewhere(
  { item }: Loss,
  { base, head, today, files }: Transition,
): Promise<boolean> {
  // What only a declaration file knew was never implemented here. It is passed on to a dependency.
  if (/\.d\.[cm]?ts$/.test(item.file) && item.owners.length > 0) return true;
  const stars = async (surface: Surface): Promise<number> =>
    (await surface.read(item.file)).links?.exports.filter(({ name }) => name === '*').length ?? 0;
  if (item.owners.length === 0 && (await stars(head)) > (await stars(base))) return true;

  const word = wholeWord(item.name);
  for (const { path } of files.filter((file) => isTest(file.path) && languageOf(file.path))) {
    if (!word.test(await today.text(path)) || word.test(await base.text(path))) continue;
    if (
      (await today.read(path)).items.some(
        (other) => other.name === item.name && familyOf(other) === familyOf(item),
      )
    )
      return true;
  }
  return false;
}

/** Whether any code still has the name, other than as a local variable. */
async function hasTrace({ item, statement: { name }, renamedTo }: Loss, today: Surface): Promise<boolean> {
  const exact = wholeWord(name);
  const isSetting = item.kind !== 'function' && item.kind !== 'type' && item.kind !== 'parameter';
  // Settings libraries make `APP_LOG_LEVEL` of a prefix and `log_level`, and Kotlin makes `getWeight` of `weight`.
  const words = wordsOf(name);
  const hasPrefix =
    item.kind === 'variable' ? words.length > 2 : /^(?:get|set|is)$/.test(words[0] ?? '') && words.length > 1;
  const loose =
    isCompound(name) && !renamedTo
      ? new RegExp(
          `(?<![A-Za-z\\d])${anySpelling(words.slice(Number(hasPrefix)).join('_'))}(?![a-z\\d])`,
          'i',
        )
      : undefined;
  const sameLanguage = (path: string): boolean =>
    (languageOf(path) ?? extensionOf(path)) === (languageOf(item.file) ?? extensionOf(item.file));

  for await (const { path, text } of today.search(
    new RegExp(`${escapeRegex(name)}|${loose?.source ?? '(?!)'}`, 'i'),
    item.file,
  )) {
    if (!isWrittenByHand(text)) continue;
    const code = withoutComments(path, text);
    // A setting lives on in any spelling. A function or a type does so only in another language, through bindings.
    const respelled =
      (isSetting || !sameLanguage(path)) && loose
        ? code.match(new RegExp(loose, 'gi'))?.filter((found) => found !== name)
        : undefined;
    const spellings = new Set([...(exact.test(code) ? [name] : []), ...(respelled ?? [])]);
    for (const spelling of spellings) {
      const isUsedAsMember = new RegExp(`(?:[."'\`]|->|::)${escapeRegex(spelling)}\\b`).test(code);
      if (isUsedAsMember || audienceOf(path, today.snapshot) === 'nobody') return true;
      const { locals, items } = await today.read(path);
      if (!locals?.has(spelling) || items.some((other) => squash(other.name) === squash(spelling)))
        return true;
    }
  }
  return false;
}

/** A guide that includes a file of example code speaks of what that file defines. */
async function isDefinedInExample({ statement: { name } }: Loss, today: Surface): Promise<boolean> {
  const definition = new RegExp(
    `\\b(?:def|class|function|func|fn|struct|interface|const) ${escapeRegex(name)}\\b(?! *= *require)`,
  );
  const examples = [...today.snapshot.entries.keys()].filter(
    (path) => languageOf(path) && roleOf(path) === 'example',
  );
  const defining = await mapAsync(examples, async (path) => {
    const text = await today.text(path);
    return definition.test(text) && isWrittenByHand(text);
  });
  return defining.includes(true);
}

async function someCode(surface: Surface, pattern: RegExp, near: string): Promise<boolean> {
  for await (const { path, text } of surface.search(pattern, near)) {
    if (isWrittenByHand(text) && pattern.test(withoutComments(path, text))) return true;
  }
  return false;
}

/** The items of the files whose text matches. */
async function itemsIn(surface: Surface, pattern: RegExp, near: string): Promise<Item[]> {
  const items: Item[][] = [];
  for await (const { path } of surface.search(pattern, near)) {
    if (audienceOf(path, surface.snapshot) !== 'nobody') items.push((await surface.read(path)).items);
  }
  return items.flat();
}
