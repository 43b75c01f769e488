import { entriesOf, entryOf, stringOf, type Call } from '../code/expression.js';
import type { Offer } from './item.js';

/** `@deprecated`, Go's `Deprecated:`, Sphinx's directive, and a help text that starts or ends by saying so. */
const MARK = /@deprecated\b|^\W*deprecated\b|\.\. deprecated::|[[(]deprecated\b/im;
/** "Use `a` instead", "replaced by a()", "in favour of --a". */
const SUCCESSOR =
  /\b(?:use|prefer|replaced (?:by|with)|renamed to|in favou?r of|superseded by|switch to|migrate to)\s+(?:the\s+)?(?:\{@link(?:code)?\s+|(?::\w+:)?[`'"[]+~?)?([\w$#-][\w$.:#-]*\w)/i;

export function deprecatedBy(message: string | undefined): Offer['deprecation'] {
  const [whole = '', successor] = SUCCESSOR.exec(message ?? '') ?? [];
  // A plain word is a name only where it is marked as code, or stands right before "instead".
  const isName =
    /[`'"[{]/.test(whole) ||
    /[A-Z_.-]/.test(successor?.slice(1) ?? '') ||
    message?.includes(`${whole} instead`);
  return isName ? { successor } : {};
}

/** From a comment or a help text. */
export function deprecationIn(text: string | undefined): Offer['deprecation'] {
  const at = text?.search(MARK) ?? -1;
  return at === -1 ? undefined : deprecatedBy(text?.slice(at));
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
