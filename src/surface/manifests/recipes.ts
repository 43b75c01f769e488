import type { Offer } from '../item.js';

/** What runs a script, which is the owner of its item: a JavaScript package manager, make or just. */
export type Runner = 'package' | 'make' | 'just';

/** A script for each name on a line that `header` matches. Its shape is the rest of the line and those indented below. */
export function recipesIn(text: string, header: RegExp, runner: Runner): Offer[] {
  return [...text.matchAll(header)].flatMap(({ 0: whole, 1: names = '', index }) => {
    const shape =
      /^.*((?:\n[ \t].*)*)/.exec(text.slice(index + whole.length, index + 4000))?.[0].trim() ?? '';
    return (names.match(/\$[({][^)}]*[)}]\S*|[^\s\\]+/g) ?? [])
      .filter((name) => !/^\.(?!DEFAULT$)[A-Z_]+$/.test(name))
      .map((name): Offer => ({ kind: 'script', name, owners: [runner], offset: index, shape }));
  });
}
