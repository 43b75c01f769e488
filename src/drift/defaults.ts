import { filterAsync, getOrCreate, groupBy, mapAsync, memoize, memoizeByKey } from '../base/collections.js';
import { escapeRegex } from '../base/regex.js';
import { partsOf, spellExpression, type Expression } from '../code/expression.js';
import { squash } from '../code/spelling.js';
import { sectionsAt } from '../markdown/query.js';
import type { Patch } from '../repo/history.js';
import { statedDefaults } from '../statements/defaults.js';
import { statementsBeside } from '../statements/read.js';
import type { Mention, Statement } from '../statements/statement.js';
import { spellValueLike, standsForValue } from '../statements/written-value.js';
import { spellingsOf, type Item, type Reading } from '../surface/item.js';
import type { Surface } from '../surface/surface.js';
import { defaultOf, formatValue, type Value } from '../surface/value.js';
import { isDefaultConstant, oldValuesInWords, sentencesOn } from './defaults-in-words.js';
import {
  bindToSetting,
  firstOfEach,
  isSetting,
  itemToday,
  namesakesOf,
  statementsAbout,
  usersOf,
  type Changed,
} from './facts.js';
import { rivalsAt } from './place.js';
import { differenceIn } from './relevance.js';
import type { Stale } from './stale.js';
import { edited, type Suspect } from './suspects.js';
import { someCode } from './traces.js';
import type { DriftCheck, Transition } from './transition.js';

/** A doc states a default that the code had, and has no more. */
export const staleDefaults: DriftCheck = {
  async find(transition) {
    const { base, head, today } = transition;
    const changes = await mapAsync(await candidatesIn(transition), async (change) => {
      const [old, now] = [await defaultOf(base, change.before), await defaultOf(head, change.after)];
      return old === undefined || now === undefined || formatValue(old) === formatValue(now)
        ? []
        : [{ ...change, old }];
    });

    const stale = await mapAsync(
      await statementsAbout(
        changes.flat().filter(({ before }) => isSetting(before)),
        transition,
        mayGiveDefault,
      ),
      async ({ before, after, old, statement, binding }): Promise<Stale[]> => {
        const stated = await defaultsGiven(statement, before, base);
        const mention = stated.find(({ written }) => standsForValue(written, old));
        const current = mention && (await itemToday(after, transition));
        const value = current && (await defaultOf(today, current));
        if (
          !mention ||
          !current ||
          value === undefined ||
          stated.some(({ written }) => standsForValue(written, value))
        )
          return [];
        if (binding === 'name' && (await isAnothersDefault(mention, statement, current, today))) return [];

        // An empty default often stands for "not given", with the real one filled in later.
        if (
          value === '' &&
          (await someCode(today, new RegExp(`["']${escapeRegex(formatValue(old))}["']`), current.file))
        )
          return [];
        if (value === null && typeof old === 'boolean') return [];

        return [describe(mention, statement.written, { after, current, old, value })];
      },
    );
    const inWords = await mapAsync(changes.flat(), (change) => staleInWords(change, transition));
    return [...stale.flat(), ...inWords.flat()];
  },

  async suspects(today, docs) {
    const settings = (await today.all()).filter((item) => isSetting(item) && item.default);
    const naming = await docs.naming(settings, mayGiveDefault);
    const suspects = await mapAsync(
      [...groupBy(naming, ({ statement }) => statement)],
      async ([statement, namesakes]) => {
        const verdicts = await mapAsync(namesakes, async ({ item }) => {
          const stated = await defaultsGiven(statement, item, today);
          const binding =
            stated.length > 0 && (await bindToSetting(statement, item, { base: today, today, docs }));
          const value = binding ? await defaultOf(today, item) : undefined;
          if (value === undefined) return [];
          return [
            { item, binding, stated, agrees: stated.some(({ written }) => standsForValue(written, value)) },
          ];
        });
        // A statement that gives no owner is right if it is right about any item of that name.
        const agreeing = verdicts.flat().flatMap(({ agrees, item }) => (agrees ? item : []));
        const isRightAboutOne = (item: Item): boolean =>
          rivalsAt(statement, item, agreeing, today).length > 0;
        const doubts = verdicts
          .flat()
          .filter(({ agrees, binding, item }) => !agrees && (binding === 'owner' || !isRightAboutOne(item)));
        return (await mapAsync(doubts, ({ item, stated }) => suspectsOf(item, stated, today))).flat();
      },
    );
    const inWords = await mapAsync((await today.all()).filter(isDefaultConstant), async (item) => {
      const value = await defaultOf(today, item);
      if (value === undefined) return [];
      const disagreeing = (await sentencesOn(item, docs))
        .filter(({ values }) => !values.some(({ written }) => standsForValue(written, value)))
        .flatMap(({ values }) => values.filter(({ written }) => /\d/.test(written)));
      return suspectsOf(item, disagreeing, today);
    });
    return [...suspects.flat(), ...inWords.flat()];
  },
};

/** A patch is suspect if it took out what the doc states, and put in what the item or its constant has today. */
async function suspectsOf(item: Item, stated: readonly Mention[], today: Surface): Promise<Suspect[]> {
  const constants = (await mapAsync(namesIn(item.default), (name) => today.named(name)))
    .flat()
    .filter(({ kind }) => kind === 'value');
  return [item, ...constants].flatMap(({ file, kind, name, default: expression }) => {
    const now = (spellExpression(expression).match(/\w+/g) ?? []).map(squash);
    // A parameter has a short default on its own line, and files have many parameters with the same few.
    if (kind === 'parameter' && expression?.kind === 'literal') now.push(squash(name));
    return stated.map((mention) => {
      const then = /\d+|\w+/.exec(mention.written)?.[0] ?? '';
      return edited(
        file,
        mention,
        (patch) => takesOut(patch, then) && now.every((word) => putsIn(patch, word)),
      );
    });
  });
}

// Many mentions ask the same of each patch of a file.
const takesOut = memoizeByKey(({ removed }: Patch, start: string) =>
  new RegExp(`\\b${start}`, 'i').test(removed),
);
const putsIn = memoizeByKey((patch: Patch, word: string) => squashedAdditions(patch).includes(word));
/** Squashed, `45_000` has the digits of the value. */
const squashedAdditions = memoize(({ added }: Patch) => squash(added));

async function staleInWords(
  { before, after, old }: Changed & { old: Value },
  transition: Transition,
): Promise<Stale[]> {
  const { today, docs } = transition;
  // Of the many options and parameters, only those that the docs have as code somewhere are known to their readers.
  const isKnown =
    isDefaultConstant(before) || before.kind === 'flag' || (await docs.haveAsCode([before.name]));
  const current = isKnown ? await itemToday(after, transition) : undefined;
  const value = current && (await defaultOf(today, current));
  if (!current || value === undefined || value === null || value === '') return [];
  const mentions = await oldValuesInWords(current, { old, now: value }, today, docs);
  const subject = isDefaultConstant(current) ? undefined : current.name;
  return mentions.map((mention) => describe(mention, subject, { after, current, old, value }));
}

function describe(
  mention: Mention,
  subject: string | undefined,
  { after, current, old, value }: { after: Item; current: Item; old: Value; value: Value },
): Stale {
  const replacement = spellValueLike(mention.written, old, value);
  const [was, is] = [mention.written, replacement ?? formatValue(value)];
  const what = subject === undefined ? `\`${current.name}\`` : `The default of \`${subject}\``;
  return {
    mention,
    message: `${what} is now \`${is}\`, not \`${was}\``,
    hint: `It is set in ${current.file}:${current.line}`,
    cause: { file: after.file, line: after.line },
    replacement,
  };
}

/** An example that sets a few keys is no list of defaults, so most need not be looked at. */
function mayGiveDefault(statement: Statement): boolean {
  const { value, block, language } = statement;
  return (
    statedDefaults(statement).length > 0 ||
    (value !== undefined && (!block || !language || block.text.split('\n').length > 8))
  );
}

function namesIn(expression: Expression | undefined): string[] {
  return expression
    ? [...(expression.kind === 'name' ? [expression.name] : []), ...partsOf(expression).flatMap(namesIn)]
    : [];
}

/** The settings whose default is written otherwise, and those that take theirs from a constant which is. */
async function candidatesIn(transition: Transition): Promise<Changed[]> {
  const rewritten = firstOfEach((await differenceIn(transition)).kept).filter(
    ({ before, after }) =>
      before.default && after.default && spellExpression(before.default) !== spellExpression(after.default),
  );
  const { base, head } = transition;
  const constants = await filterAsync(rewritten, async ({ before, after }) => {
    const isConstant =
      before.kind === 'value' ||
      (before.kind !== 'parameter' && /default/i.test(before.owners.join() + before.name));
    return (
      isConstant &&
      (await defaultOf(base, before)) !== undefined &&
      (await defaultOf(head, after)) !== undefined
    );
  });
  const users = await mapAsync(constants, ({ before: { name } }) =>
    usersOf(name, transition, (item) => namesIn(item.default).includes(name)),
  );
  return [...rewritten, ...users.flat()].filter(
    ({ before }) => isSetting(before) || isDefaultConstant(before),
  );
}

/** What a doc says the default is: in words, in a signature, or in a block that lists the defaults. */
async function defaultsGiven(statement: Statement, item: Item, surface: Surface): Promise<Mention[]> {
  const { value, block, form, path } = statement;
  const inWords = statedDefaults(statement);
  if (!value || form !== 'key') return inWords;
  const isSignature =
    !block &&
    item.kind === 'parameter' &&
    path.length > 0 &&
    (await statementsBeside(statement)).some(({ entry, call }) => entry && call);
  return isSignature || (block && (await listsDefaultsOf(surface, item.file)(statement)))
    ? [...inWords, value]
    : inWords;
}

/** The settings of a file that have a default, under each of their spellings. */
const settingsByName = memoize(({ items }: Reading) => {
  const settings = new Map<string, Item[]>();
  for (const item of items.filter((other) => other.default && isSetting(other))) {
    for (const name of new Set(spellingsOf(item).map(squash)))
      getOrCreate(settings, name, () => []).push(item);
  }
  return settings;
});

/** A file may have many settings of one name, and the answer is the same for all. */
const listsDefaultsOf = memoizeByKey((surface: Surface, file: string) =>
  memoize((statement: Statement) => listsDefaults(statement, file, surface)),
);

/** An example sets a few values of its own. A block that lists the defaults agrees with the code on nearly all. */
async function listsDefaults(statement: Statement, file: string, surface: Surface): Promise<boolean> {
  const settings = settingsByName(await surface.read(file));
  const verdicts = await mapAsync(await statementsBeside(statement), async ({ name, value, form }) => {
    const namesakes =
      value && form === 'key' && name !== statement.name ? (settings.get(squash(name)) ?? []) : [];
    const known = (await mapAsync(namesakes, (other) => defaultOf(surface, other))).filter(
      (found): found is Value => found !== undefined,
    );
    return known.length === 0 ? [] : [known.some((found) => standsForValue(value?.written ?? '', found))];
  });
  const [all, agreeing] = [verdicts.flat().length, verdicts.flat().filter(Boolean).length];
  const isCalledSo = /default/i.test(sectionsAt(statement.document, statement.range.line)[0]?.title ?? '');
  return agreeing >= (isCalledSo ? 1 : 4) && agreeing >= all * 0.75;
}

/** Whether something else of the name has the stated default, so that the doc may be right about that. */
async function isAnothersDefault(
  { written }: Mention,
  statement: Statement,
  item: Item,
  today: Surface,
): Promise<boolean> {
  const values = await mapAsync(await namesakesOf(statement, item, today), (other) =>
    defaultOf(today, other),
  );
  return values.some((value) => value !== undefined && standsForValue(written, value));
}
