/** An identifier, or a long flag. */
export const NAME: RegExp = /(?<![\w$-])--[a-z\d](?:[\w-]*[a-z\d])?|[A-Za-z_$][\w$]*/gi;

export function namesIn(text: string): Set<string> {
  return new Set(text.match(NAME));
}

export function isFlag(name: string): boolean {
  return name.startsWith('--');
}

/** The words of a name in lower case: the same for `--use-tabs`, `useTabs` and `USE_TABS`. */
export function wordsOf(name: string): string[] {
  return (name.match(/[A-Z]+(?![a-z])\d*|[A-Z]?[a-z]+\d*|\d+/g) ?? []).map((word) => word.toLowerCase());
}

/** A name of several words is seldom a coincidence, as `timeout` or `Client` may be. */
export function isCompound(name: string): boolean {
  return wordsOf(name).length > 1;
}

/** A flag's `--no-` form is usually made by the argument parser, so both have one spelling. */
export function spellingOf(name: string): string {
  return wordsOf(name.replace(/^--no-/, '')).join(' ');
}
