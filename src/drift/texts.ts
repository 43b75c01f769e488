import { getOrCreate, mapAsync } from '../base/collections.js';
import { nameOf } from '../base/paths.js';
import { withoutComments } from '../code/comments.js';
import { isWrittenByHand, roleOf } from '../code/files.js';
import { languageOf } from '../code/languages/index.js';
import { isInCode, linesOf } from '../markdown/query.js';
import type { FileChange } from '../repo/change.js';
import type { Patch } from '../repo/history.js';
import { restOfLine } from '../statements/passages.js';
import type { Mention } from '../statements/statement.js';
import { spellingsOf, type Item } from '../surface/item.js';
import { audienceOf } from '../surface/scope.js';
import type { Surface } from '../surface/surface.js';
import { firstOfEach, itemToday } from './facts.js';
import { differenceIn } from './relevance.js';
import type { Stale } from './stale.js';
import type { DriftCheck, Transition } from './transition.js';
import { copiesIn, firstChange, indexByWords, newPart, rewrap, textFinder, wordsOfText } from './wording.js';

/** A text that a change took out of a file. */
interface Reworded {
  text: string;
  file: string;
  line: number;
  /** What stands in its place, where that is certain. */
  now?: string;
  /** What it describes, if it is a help text. */
  item?: Item;
  /** A command or a line of a licence is copied as a whole line. */
  isLine?: boolean;
}

/** Fewer words in a row may be the same by chance. */
const LEAST_WORDS = 5;
const LEAST_WORDS_OF_HELP = 3;
const STRING = /"((?:[^"\\\n]|\\.){20,400})"|'((?:[^'\\\n]|\\.){20,400})'|`([^`\n]{20,400})`/g;
/** `${a}`, `{a}`, `%s` and `#{a}`, where a message has a value put in. */
const PLACEHOLDER = /[$#]?\{[^{}]*\}|%[-+#\d.]*[a-z]/;
/** A placeholder, or a quote that is no apostrophe. */
const END_OF_A_PIECE = new RegExp(`${PLACEHOLDER.source}|\\$\\{|["\`]|(?<!\\w)'|'(?!\\w)`);
/** A text that the code looks for is another program's: `error.contains("no such file")`. */
const LOOKS_FOR_A_TEXT =
  /\b(?:[cC]ontains|includes|starts_?[wW]ith|HasPrefix)\([^"'`]*["'`]|==\s*["'`]|["'] in \w/;
const LEGAL_FILE = /^(?:licen[cs]e|copying|notice)[\w-]*(?:\.txt)?$/i;

/** A doc repeats a text of the code, and the code now words it otherwise. */
export const staleTexts: DriftCheck = {
  async find(transition) {
    const reworded = [
      ...(await rewordedHelp(transition)),
      ...(await mapAsync(transition.relevant, (file) => rewordedIn(file, transition))).flat(),
    ];
    // A change that rewords this much is a rewrite or a data file, and searching the docs for each text would take long.
    const stale = await mapAsync(reworded.slice(0, 500), (text) => staleCopiesOf(text, transition));
    return stale.flat();
  },

  async suspects(today, docs) {
    const code: string[] = [];
    for await (const { path, text } of today.search(/./)) if (roleOf(path) !== 'generated') code.push(text);
    const documents = await docs.matching(() => true);
    const docsWith = indexByWords(documents);
    const copies = new Map<string, Mention[]>();
    const implicates = ({ path, removed, added }: Patch): Mention[] =>
      textsOfLines(
        path,
        removed.split('\n').filter((line) => !/^\s*(?:\/\/|\*|#)/.test(line)),
      ).flatMap(({ text, isLine }) => {
        const words = wordsOfText(text);
        const showing = docsWith(words);
        if (showing.length === 0 || textFinder(words)(added)) return [];
        return getOrCreate(copies, text, () => {
          const found = showing.flatMap((document) => copiesIn(document, words));
          const marked = found.filter(
            (copy) =>
              isCopy(copy, { text, isLine }, words.length) ||
              /^\s*[*+-] /.test(linesOf(copy.document).line(copy.range.line)),
          );
          return marked.length > 0 && !code.some(textFinder(words)) ? marked : [];
        });
      });
    return [{ implicates }];
  },
};

async function rewordedHelp(transition: Transition): Promise<Reworded[]> {
  const changes = firstOfEach((await differenceIn(transition)).kept).filter(
    ({ before, after }) =>
      /^(?:flag|command|input|output|option|variable)$/.test(before.kind) &&
      before.description !== undefined &&
      after.description !== undefined &&
      wordsOfText(before.description).length >= LEAST_WORDS_OF_HELP &&
      wordsOfText(before.description).join() !== wordsOfText(after.description).join(),
  );
  return mapAsync(changes, async ({ before, after }) => ({
    text: before.description ?? '',
    file: after.file,
    line: after.line,
    now: (await itemToday(after, transition))?.description,
    item: before,
  }));
}

/** The messages, commands and notices on some lines of a file. */
function textsOfLines(
  path: string,
  lines: readonly string[],
): { text: string; index: number; isLine?: boolean }[] {
  const isLegal = LEGAL_FILE.test(nameOf(path));
  const isRecipes = /akefile$|ustfile$|\.mk$/.test(path);
  return lines.flatMap((line, index) => {
    if (isLegal) return /copyright/i.test(line) ? { text: line.trim(), index, isLine: true } : [];
    if (isRecipes)
      return /^\s+[^\s#]/.test(line) && !/\$|echo |^\W*git /.test(line) && wordsOfText(line).length >= 3
        ? { text: line.trim().replace(/^[@-]+/, ''), index, isLine: true }
        : [];
    if (!/["'`]|description:/.test(line)) return [];
    // A line of prose inside a long string, such as a template of a doc, only quotes what it has in quotes.
    if (
      /^\s*(?:[-*>#]+ )?(?:[A-Za-z][\w,.']* ){3}/.test(line) &&
      !/^\s*(?:description:|echo )|\w[(=]|=/.test(line.replace(/["'`].*/, ''))
    )
      return [];
    if (LOOKS_FOR_A_TEXT.test(line)) return [];
    const strings =
      /^\s*description: +(.{20,})/.exec(line)?.slice(1) ??
      [...line.matchAll(STRING)].map((match) => match.slice(1).find(Boolean) ?? '');
    return strings
      .flatMap((text) => text.split(PLACEHOLDER))
      .filter(
        (text) =>
          (text.match(/(?:^| )[A-Za-z]+[,.:]?(?= |$)/g)?.length ?? 0) >= LEAST_WORDS - 1 &&
          wordsOfText(text).length >= LEAST_WORDS,
      )
      .filter((text) => !/&&| \| |^-/.test(text))
      .map((text) => ({ text, index }));
  });
}

async function rewordedIn(
  { status, path, previousPath }: FileChange,
  { base, head }: Transition,
): Promise<Reworded[]> {
  const isRead =
    LEGAL_FILE.test(nameOf(path)) ||
    audienceOf(previousPath, base.snapshot) !== 'nobody' ||
    (status !== 'deleted' && roleOf(path) === 'example' && languageOf(path) !== undefined);
  if (status === 'added' || !isRead || /\.json$|^\.github\//.test(path)) return [];
  const [before = '', after = ''] = await mapAsync(
    [base.text(previousPath), head.text(path)],
    async (text) => (isWrittenByHand(await text) ? text : ''),
  );
  const [old, kept] = [
    withoutInlineTests(before).split('\n'),
    new Set(after.split('\n').map((line) => line.trim())),
  ];
  if (old.every((line) => kept.has(line.trim()))) return [];

  const code = LEGAL_FILE.test(nameOf(path))
    ? old
    : withoutComments(previousPath, old.join('\n')).split('\n');
  const removed = code.map((line, index) => (kept.has(old[index]?.trim() ?? '') ? '' : line));
  return textsOfLines(previousPath, removed)
    .filter(({ text }) => !textFinder(wordsOfText(text))(after))
    .map(({ text, index, isLine }) => ({ text, isLine, file: path, line: Math.min(index + 1, kept.size) }));
}

/** Rust keeps a file's tests at its end, and their strings are input, not messages. */
function withoutInlineTests(text: string): string {
  return text.split(/^#\[cfg\(test\)\]\s+mod \w+ \{/m)[0] ?? text;
}

async function staleCopiesOf(reworded: Reworded, transition: Transition): Promise<Stale[]> {
  const { text, now, item, file, line } = reworded;
  const words = wordsOfText(text);
  const holdsIt = textFinder(words);
  const copies = (await transition.docs.matching(holdsIt))
    .flatMap((document) => copiesIn(document, words))
    .filter((copy) => isCopy(copy, reworded, words.length));
  if (copies.length === 0) return [];

  // A description that only grew is still true, but a pasted copy of it is no longer the whole text.
  const hasGrown = now !== undefined && holdsIt(now);
  if (!hasGrown && (await stillStands(words, file, transition))) return [];
  if (!item && !reworded.isLine && (await mayBeAssembled(words, file, transition.today))) return [];
  const isOutdated = ({ document, block }: Mention): boolean =>
    !hasGrown || (block !== undefined && !textFinder(wordsOfText(now))(document.text));
  return copies.filter(isOutdated).map((mention) => {
    const changed = now === undefined ? mention : firstChange(mention, now);
    const [was, is] = [shortened(changed.written), shortened(now === undefined ? '' : newPart(text, now))];
    return {
      mention,
      at: changed.range,
      message: hasGrown
        ? `In the code this text now goes on after \`${was}\`: \`${is}\``
        : `The code no longer says \`${was}\`${is ? `, but \`${is}\`` : ''}`,
      hint: `${item ? `The description of ${item.name}` : 'The text'} changed in ${file}:${line}`,
      cause: { file, line },
      replacement: now === undefined ? undefined : rewrap(mention, text, now),
    };
  });
}

function shortened(text: string): string {
  const line = text
    .replace(/\s*\n[\s#>]*/g, ' ')
    .replaceAll('`', '')
    .trim();
  return line.length > 70 ? `${line.slice(0, 69)}…` : line;
}

/** Whether a doc has the words as a copy, and not because it says the same in its own prose. */
function isCopy(
  { document, range, block }: Mention,
  { text, item, isLine }: Pick<Reworded, 'text' | 'item' | 'isLine'>,
  length: number,
): boolean {
  const lines = linesOf(document);
  const line = lines.line(range.line);
  // A diff shows how the code once changed.
  if (block?.language === 'diff' || /^(?:diff --git|@@ )/m.test(block?.text ?? '')) return false;
  if (isLine)
    return (
      line.replace(/^[\s>$]*/, '').trim() === text || line.includes(`\`${text}\``) || /copyright/i.test(text)
    );
  if (item) {
    const around =
      [-2, -1, 0].map((shift) => lines.line(Math.max(1, range.line + shift))).join('\n') +
      (block ? lines.line(range.endLine + 1) + lines.line(range.endLine + 2) : '');
    const isNamed = spellingsOf(item).some((name) => name.length > 2 && around.includes(name));
    return block ? isNamed || length >= LEAST_WORDS : isNamed && /^\s*[|*+-]/.test(line);
  }
  // Outside code, a copy is all that a heading, a cell or a block quote holds. A sentence may quote anyone.
  const [before, after] = [line.slice(0, range.column - 1), restOfLine({ document, range }).text];
  return (
    isInCode(document, range) ||
    (/(?:^#+|^>|\|)[\s"“']*$/.test(before) && /^[.!?:\s]*(?:["”'|]|$)/.test(after))
  );
}

/** Whether the same words are in any code today, as where a message moved or has a twin. */
async function stillStands(
  words: readonly string[],
  file: string,
  { today, files, pathToday }: Transition,
): Promise<boolean> {
  const holdsIt = textFinder(words);
  const changed = files
    .filter(({ path }) => roleOf(path) === 'example' || path === file)
    .map(({ previousPath }) => pathToday(previousPath));
  if ((await mapAsync(changed, (path) => today.text(path))).some(holdsIt)) return true;
  for await (const { path, text } of today.search(
    new RegExp(
      words.reduce((a, b) => (b.length > a.length ? b : a)),
      'i',
    ),
    file,
  )) {
    // What is generated from the source may lag behind it.
    if (roleOf(path) !== 'generated' && holdsIt(text)) return true;
  }
  return false;
}

const LEAST_WORDS_OF_A_PIECE = 3;

/**
 * Whether some string of today's code is the start of a text, so that a value or another string may supply the rest:
 * `"Built a wheel for {}"` for "Built a wheel for Python".
 */
async function mayBeAssembled(words: readonly string[], near: string, today: Surface): Promise<boolean> {
  const opening = words.slice(0, LEAST_WORDS_OF_A_PIECE);
  const opensSo = textFinder(opening);
  const isStart = (piece: string[]): boolean =>
    piece.length >= opening.length && piece.every((word, index) => word === words[index]);
  for await (const { text } of today.search(new RegExp(opening.join('\\W+'), 'i'), near)) {
    const pieces = text
      .split('\n')
      .filter(opensSo)
      .flatMap((line) => line.split(END_OF_A_PIECE));
    if (pieces.map(wordsOfText).some(isStart)) return true;
  }
  return false;
}
