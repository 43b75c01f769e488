import { groupBy, memoize } from '../base/collections.js';
import type { Document } from '../markdown/document.js';
import { linesOf, sourceOf } from '../markdown/query.js';
import { mentionAt } from './passages.js';
import { examplesOf, statementsInBlock, statementsInProse } from './read.js';
import type { Mention, Statement } from './statement.js';

/** Words that say a list is a selection: "such as", "the most common", "etc.". */
const SELECTION =
  /\b(?:such as|e\.g|for (?:example|instance)|etc|includ(?:e|es|ing)|like|and (?:more|others)|some of|most (?:common|useful|important|people)|common(?:ly)?|a few|notabl[ey]|among)\b|\.\.\.|…/i;

/** A doc's tables, lists, runs of headings, help texts and levels of data, each as the statements of its entries. */
export const listingsOf: (document: Document) => Statement[][] = memoize((document: Document) => {
  const statements = [
    ...statementsInProse(document),
    ...document.codeBlocks.flatMap((block) => statementsInBlock(document, block)),
  ];
  const lists = groupBy(
    statements.filter(({ entry }) => entry),
    ({ entry }) => entry?.list,
  );
  return [...lists.values()]
    .map((entries) => entries.toSorted((a, b) => a.range.line - b.range.line))
    .filter((entries) => !isIntroducedAsSelection(entries));
});

function isIntroducedAsSelection([first]: readonly Mention[]): boolean {
  if (!first) return true;
  const start = first.block?.range.line ?? first.range.line;
  const paragraphs = sourceOf(first.document, Math.max(1, start - 6), start - 1)
    .replace(/^\s*\|.*/gm, '')
    .trimEnd()
    .split('\n\n');
  return SELECTION.test(
    paragraphs
      .at(-1)
      ?.split(/(?<=\.) /)
      .at(-1)
      ?.replace(/`[^`]*`/g, '') ?? '',
  );
}

/** The same, and the objects of options in its examples. */
export async function listingsWithExamples(document: Document): Promise<Statement[][]> {
  const keys = (await examplesOf(document)).statements.filter(({ form }) => form === 'key');
  return [
    ...listingsOf(document),
    ...groupBy(keys, ({ block, path }) => `${block?.range.line ?? 0} ${path.join('.')}`).values(),
  ];
}

const MEMBER = String.raw`\x60"?[\w.+/-]+"?\x60|\x60'[\w.+/-]+'\x60|"[\w.+/-]+"|'[\w.+/-]+'|[A-Za-z][\w+/-]*(?:\.\w+)*`;
/** Values with commas, bars, "or" or "and" between them, each perhaps with a remark in parentheses. */
const RUN = new RegExp(
  String.raw`(?<![\w\x60"'-])(?:(?:${MEMBER})(?: \([^()\n]{1,40}\))?(?:(?:,|,? or|,? and)\s+|\s?\\?\|\s?))+(?:${MEMBER})`,
  'g',
);

/** Every run of values in a doc: the entries of a list, the spans that start a list's items, or a sentence's "a, b or c". */
export const enumerationsOf: (document: Document) => Mention[][] = memoize((document: Document) => {
  const [lines, passage] = [linesOf(document), { document, text: document.text, offset: 0 }];
  const inSentences = [...document.text.matchAll(RUN)]
    .filter(
      ({ 0: run, index }) =>
        !SELECTION.test(
          document.text.slice(Math.max(0, index - 30), index + run.length + 12).replace(run, ' '),
        ) && !/\b(?:etc|more|others)$/.test(run),
    )
    .map(({ 0: run, index }) =>
      [
        ...run
          .replace(/\([^()]*\)|(?<=\s)(?:or|and)(?=\s)/g, (text) => ' '.repeat(text.length))
          .matchAll(/[\w.+/-]+/g),
      ].map((value) => mentionAt(passage, index + value.index, value[0])),
    );
  const inLists = document.lists.map(({ items }) =>
    items.flatMap(({ range }) => {
      const value = /(?<=^\s*(?:[-*+]|\d+\.) +[*_[]*`["']?)[\w.+/-]+(?=["']?`)/.exec(lines.line(range.line));
      return value ? mentionAt(passage, lines.offsetAt(range.line, value.index + 1), value[0]) : [];
    }),
  );
  const inTables = listingsOf(document).filter(
    ([first]) => !first?.block && !first?.entry?.list.startsWith('list'),
  );
  return [...inSentences, ...inLists.filter((values) => !isIntroducedAsSelection(values)), ...inTables];
});
