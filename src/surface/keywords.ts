import { withoutComments } from '../code/comments.js';
import type { Kind, Offer } from './item.js';

/** Each captures the name after a keyword that many languages share: `fun fire`, `class Kiln`, `const val CONE`. */
const DECLARATIONS: readonly (readonly [Kind, RegExp])[] = [
  [
    'function',
    /\b(?:def[pn]?|defmacro|defun|fn|func?|function!?|sub|proc|rpc)[ \t]+(?:[\w.]+[.:])?([A-Za-z_]\w*)/dg,
  ],
  [
    'type',
    /\b(?:class|struct|enum|interface|trait|protocol|module|object|message|type(?:alias)?)[ \t]+([A-Z]\w*)/dg,
  ],
  ['value', /^[ \t]{0,4}(?:export |public |static )*(?:const|val|readonly)(?: val)?[ \t]+([A-Za-z_]\w*)/dgm],
];
const PRIVATE = /\b(?:private|internal|fileprivate|local|defp)\b/;

/** What a file in a language with no grammar seems to declare. It may well offer more. */
export function keywordOffers(path: string, text: string): Offer[] {
  const code = withoutComments(path, text);
  return DECLARATIONS.flatMap(([kind, pattern]) =>
    [...code.matchAll(pattern)].flatMap(({ 1: name = '', indices }): Offer[] => {
      const [offset = 0] = indices?.[1] ?? [];
      const before = code.slice(code.lastIndexOf('\n', offset) + 1, offset);
      const isInString = before.split('"').length % 2 === 0;
      return isInString ? [] : [{ kind, name, offset, access: PRIVATE.test(before) ? 'internal' : 'public' }];
    }),
  );
}
