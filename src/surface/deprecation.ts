import { entriesOf, entryOf, stringOf, type Call } from '../code/expression.js';
import type { Offer } from './item.js';

/** The ways in which a text says that its subject is deprecated. An indented line is about a parameter. */
const MARKS = [
  // JSDoc's and Javadoc's tag, and Sphinx's directive.
  /(?<![`\w])@deprecated\b|^\.\. deprecated::/m,
  // "Deprecated: …" or "**Deprecated** since 2.0", but not "Deprecated options are dropped".
  /^[^\w\s]*(?:DEPRECATED\b|Deprecated(?! (?!since|in|as of|alias|use|please)[a-z]))/m,
  // A help text that starts so, or has "(deprecated)" in its first line.
  /^(?:deprecated(?! [a-z])|.*?[[(]deprecated\b)/i,
];
/** "Use `a` instead", "replaced by a()", "in favour of --a". */
const SUCCESSOR =
  /\b(?:use|prefer|replaced (?:by|with)|renamed to|in favou?r of|superseded by|switch to|migrate to)\s+(?:the\s+)?(?:\{@link(?:code)?\s+#?|(?::\w+:)?[`'"[]+~?)?([\w$#-][\w$.:#-]*\w)/i;

export function deprecatedBy(message: string | undefined): Offer['deprecation'] {
  const [whole = '', successor] = SUCCESSOR.exec(message ?? '') ?? [];
  // A plain word is a name only where it is marked as code, is called, or stands right before "instead".
  const isName =
    /[`'"[{]/.test(whole) ||
    /[A-Z_.-]/.test(successor?.slice(1) ?? '') ||
    message?.includes(`${whole}()`) === true ||
    message?.includes(`${whole} instead`);
  return isName ? { successor } : {};
}

/** From a comment or a help text. */
export function deprecationIn(text: string | undefined): Offer['deprecation'] {
  const at = MARKS.map((mark) => text?.search(mark) ?? -1).find((index) => index !== -1);
  return at === undefined ? undefined : deprecatedBy(text?.slice(at));
}

/** From `@deprecated(…)`, `#[deprecated]`, `@Deprecated` or `[Obsolete]`. */
export function deprecationByAttribute(attributes: readonly Call[]): Offer['deprecation'] {
  const mark = attributes.find(({ name }) => /^(?:deprecated|obsolete)$/i.test(name));
  if (!mark) return undefined;
  const messages = [
    entryOf(mark, 'note', 'message', 'reason'),
    ...mark.args,
    ...entriesOf(mark).map(({ value }) => value),
  ];
  return deprecatedBy(messages.map(stringOf).find(Boolean));
}
