import { UnreadableError } from '../base/errors.js';
import { LIMITS } from '../base/limits.js';

const { markdownNesting: NESTING, markdownNodes: NODES, markdownMarks: MARKS } = LIMITS;

/** A text is past a limit. The message says which, to follow the name of its file. */
class Excess extends RangeError {}

const TOO_DEEP = `is nested more than ${NESTING} levels deep`;

/** For a parser to call on each node of its tree, with how many came before it. */
export function keepToLimits(depth: number, earlierNodes: number): void {
  if (depth > NESTING) throw new RangeError(TOO_DEEP);
  if (earlierNodes >= NODES) throw new Excess(`has more than ${NODES} elements`);
}

/** Runs a parser on a text, and throws an `UnreadableError` if that is past a limit. */
export function withinLimits<T>(path: string, text: string, parse: () => T): T {
  try {
    refuseUnparsed(text);
    return parse();
  } catch (error) {
    // A parser that overflows its stack throws a plain one too.
    if (!(error instanceof RangeError)) throw error;
    const [reason, remedy] = error instanceof Excess ? [error.message, 'Split'] : [TOO_DEEP, 'Flatten'];
    throw new UnreadableError(path, reason, `${remedy} it, or add it to "exclude".`);
  }
}

const CONTAINER = String.raw`(?:[ \t]*(?:>|(?:[-+*]|\d{1,9}[.)])[ \t]|\[\^(?:\\.|[^\n\\\]]){1,999}\]:))`;
/** A line with no word may be a rule or a drawing, and so gets five times the room. */
const DEEP_CONTAINERS = new RegExp(
  String.raw`(?:^|\n)${CONTAINER}{${NESTING}}(?:.*\w|${CONTAINER}{${NESTING * 4}})`,
);
/** A blank line, a footnote, or what may open emphasis or an image. */
const MARK = /(\n[ \t]*(?=\n))|(\[\^)|[*~](?=\S)|(?<![A-Za-z\d])_(?=\S)|!\[/g;

/** What would take the native parser quadratic time, or overflow its stack and so end the process. */
function refuseUnparsed(text: string): void {
  if (DEEP_CONTAINERS.test(text)) throw new RangeError(TOO_DEEP);
  // Each mark needs another to close it.
  if (text.length <= 2 * MARKS) return;
  let [openers, footnotes] = [0, 0];
  for (const [, blank, footnote] of text.matchAll(MARK)) {
    if (blank) openers = 0;
    else if (footnote && ++footnotes > MARKS) throw new Excess(`has more than ${MARKS} footnotes`);
    else if (!footnote && ++openers > MARKS)
      throw new Excess(`has more than ${MARKS} marks of emphasis or images with no blank line between them`);
  }
}
