import { escapeRegex } from '../base/regex.js';
import { squash, wordsOf } from '../code/spelling.js';

/** Past this many names, splitting a text into its words is faster than searching it for them. */
const MOST_ALTERNATIVES = 60;

/** A pattern for a name in any spelling: `holdMinutes`, `hold_minutes` or `hold-minutes`. It needs the `i` flag. */
export function anySpelling(name: string): string {
  return /^[\w$-]+$/.test(name) ? wordsOf(name).join(String.raw`(?:\\?_|-)?`) || '(?!)' : escapeRegex(name);
}

/** Every word of a text, squashed. `a-b` counts as one word and as two. */
export function vocabularyOf(text: string): Set<string> {
  const words = new Set(text.replaceAll('\\_', '_').match(/[\w$]+(?:-[\w$]+)*/g));
  return new Set(
    [...words].flatMap((word) => (word.includes('-') ? [word, ...word.split('-')] : word)).map(squash),
  );
}

/** Finds which of some names a text holds as whole words in any spelling, without parsing it. They come back squashed. */
export function nameFinder(names: Iterable<string>): (text: string) => string[] {
  // A name such as `web.listen-address` is found by its longest word.
  const wanted = new Map([...names].map((name) => [squash(searchWord(name)), searchWord(name)]));
  if (wanted.size > MOST_ALTERNATIVES)
    return (text) => [...vocabularyOf(text)].filter((word) => wanted.has(word));
  const pattern = new RegExp(
    `(?:${
      [...wanted.values()]
        .sort((a, b) => b.length - a.length)
        .map(anySpelling)
        .join('|') || '(?!)'
    })(?![A-Za-z\\d])`,
    'gi',
  );
  // A lookbehind would cost the engine its fast scan for the first letters.
  return (text) => [
    ...new Set(
      [...text.matchAll(pattern)]
        .filter(({ index }) => !/[A-Za-z\d]/.test(text.charAt(index - 1)))
        .map(([name]) => squash(name.replaceAll('\\', ''))),
    ),
  ];
}

/** The word by which a name is searched for. */
export function searchWord(name: string): string {
  return (name.match(/[\w$]+(?:-[\w$]+)*/g) ?? []).reduce(
    (longest, word) => (word.length >= longest.length ? word : longest),
    '',
  );
}
