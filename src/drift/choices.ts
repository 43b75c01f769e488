import { mapAsync, memoize } from '../base/collections.js';
import { escapeRegex } from '../base/regex.js';
import { listSome } from '../base/wording.js';
import { squash } from '../code/spelling.js';
import type { Document } from '../markdown/document.js';
import { linesOf } from '../markdown/query.js';
import { sentenceAround } from '../statements/context.js';
import { descriptionOf } from '../statements/defaults.js';
import { enumerationsOf } from '../statements/listings.js';
import { mentionAt } from '../statements/passages.js';
import type { Mention, Statement } from '../statements/statement.js';
import type { Item } from '../surface/item.js';
import type { Docs } from './docs.js';
import {
  firstOfEach,
  isSetting,
  itemToday,
  namesakesOf,
  statementsAbout,
  usersOf,
  type Changed,
} from './facts.js';
import { differenceIn } from './relevance.js';
import type { Stale } from './stale.js';
import { edited, type Suspect } from './suspects.js';
import type { DriftCheck, Transition } from './transition.js';

/** Many parsers ignore case, so a value that is only spelled otherwise is the same value. */
function without(values: readonly string[], others: readonly string[]): string[] {
  return values.filter((value) => !others.some((other) => squash(other) === squash(value)));
}

/** The items whose allowed values are known on both sides, and differ. */
export async function changedChoices(
  transition: Transition,
): Promise<(Changed & { dropped: string[]; added: string[] })[]> {
  return firstOfEach((await differenceIn(transition)).kept).flatMap((change) => {
    const [old, now] = [change.before.choices, change.after.choices];
    if (!old || !now) return [];
    const [dropped, added] = [without(old, now), without(now, old)];
    return dropped.length + added.length > 0 ? { ...change, dropped, added } : [];
  });
}

/** A doc lists or uses a value that was allowed, and is not any more. */
export const staleChoices: DriftCheck = {
  async find(transition) {
    const changes = (await changedChoices(transition)).filter(
      ({ dropped, before }) => dropped.length > 0 && before.kind !== 'value',
    );
    const stale = await mapAsync(changes, async ({ before, after, dropped }): Promise<Stale[]> => {
      const allowed = (await itemToday(after, transition))?.choices;
      const gone = dropped.filter((value) => allowed?.includes(value) === false);
      if (!allowed || gone.length === 0) return [];

      // The values of a type are those of every setting of that type.
      const isOfType = (item: Item): boolean =>
        isSetting(item) && item.type?.split(/\W+/).includes(before.name) === true;
      const settings =
        before.kind === 'type' ? await usersOf(before.name, transition, isOfType) : [{ before, after }];
      const uses = await mapAsync(
        await statementsAbout(settings, transition, givesValues),
        async ({ statement, before: item, binding }) => {
          const mentions = valuesGiven(statement).filter((mention) => gone.includes(valueOf(mention)));
          const others =
            mentions.length > 0 && binding === 'name'
              ? await namesakesOf(statement, item, transition.today)
              : [];
          return mentions.filter(
            (mention) => !others.some(({ choices }) => choices?.includes(valueOf(mention))),
          );
        },
      );
      const listed = (await listsOf(before.choices ?? [], transition.docs))
        .flat()
        .filter((mention) => gone.includes(valueOf(mention)));
      return [...uses.flat(), ...listed].map((mention) => ({
        mention,
        message: `\`${valueOf(mention)}\` is no longer a value of \`${(settings[0]?.before ?? before).name}\``,
        hint: `It takes ${listSome(allowed, 8)}`,
        cause: { file: after.file, line: after.line },
      }));
    });
    return stale.flat();
  },

  async suspects(today, docs) {
    const items = await today.all();
    const types = new Map(
      items.filter(({ kind, choices }) => kind === 'type' && choices).map((item) => [item.name, item]),
    );
    const settings = items.filter(isSetting).flatMap((before) => {
      const holder = before.choices
        ? before
        : before.type
            ?.split(/\W+/)
            .map((name) => types.get(name))
            .find(Boolean);
      return holder && before.kind !== 'value' ? { before, holder } : [];
    });
    return (await statementsAbout(settings, { base: today, today, docs }, givesValues)).flatMap(
      ({ statement, holder }): Suspect[] =>
        valuesGiven(statement)
          .filter((mention) => !holder.choices?.includes(valueOf(mention)))
          .map((mention) => {
            const quoted = new RegExp(
              `["']${escapeRegex(valueOf(mention))}["']|^\\s*${escapeRegex(valueOf(mention).replace(/[-_]/g, ''))},`,
              'im',
            );
            return edited(
              holder.file,
              mention,
              ({ removed, added }) => quoted.test(removed) && !quoted.test(added),
            );
          }),
    );
  },
};

const givesValues = (statement: Statement): boolean => valuesGiven(statement).length > 0;

export function valueOf({ written }: Mention): string {
  return written.replace(/^(["'])(.*)\1$/, '$2');
}

/** The value that a statement sets, and those that its description puts in code or in quotes. */
function valuesGiven(statement: Statement): Mention[] {
  const description = statement.entry || statement.isTheSubject ? descriptionOf(statement) : undefined;
  const marked = [...(description?.text.matchAll(/(?<=`)[\w.-]+(?=`)|"[\w.-]+"|'[\w.-]+'/g) ?? [])];
  return [
    ...(statement.value ? [statement.value] : []),
    ...marked.flatMap(({ 0: text, index }) => (description ? mentionAt(description, index, text) : [])),
  ];
}

/** The lists and sentences that give a share of some values, and little else. By default it is all, or of five or more nearly all. */
export async function listsOf(
  choices: readonly string[],
  docs: Docs,
  share = choices.length >= 5 ? 0.8 : 1,
): Promise<Mention[][]> {
  const least = Math.ceil(choices.length * share);
  if (choices.length < 2) return [];
  const mayBeAbsent = choices.length - least;
  const documents = await docs.matching((text) => {
    let absent = 0;
    return choices.every((value) => text.includes(value) || ++absent <= mayBeAbsent);
  });
  const lists = documents.flatMap(valueListsOf).filter(({ mentions, given }) => {
    if (given.size < least) return false;
    const known = choices.filter((value) => given.has(value)).length;
    return (
      known >= least &&
      known >= given.size * 0.75 &&
      (known > 2 || (given.size === 2 && isSaidToBeWhole(mentions)))
    );
  });
  return lists.map(({ mentions }) => mentions);
}

const valueListsOf = memoize((document: Document) =>
  enumerationsOf(document).map((mentions) => ({ mentions, given: new Set(mentions.map(valueOf)) })),
);

/** Two words side by side are a list of the allowed values only where the sentence says so. */
function isSaidToBeWhole([first]: readonly Mention[]): boolean {
  const before = first
    ? sentenceAround(first.document, linesOf(first.document).offsetAt(first.range.line, first.range.column))
        .before
    : '';
  return /\b(?:one of|either|(?:supported|valid|possible|allowed|available|accepted) [\w ]+(?::| are))[\s:`"']*$/i.test(
    before,
  );
}
