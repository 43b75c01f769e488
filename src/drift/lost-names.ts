import { indexLines } from '../base/lines.js';
import { escapeRegex } from '../base/regex.js';
import { withoutComments } from '../code/comments.js';
import { dashlessFlags, definitionsIn, type Definition } from '../code/definitions.js';
import { isWrittenByHand, saysItIsGenerated } from '../code/files.js';
import { isCompound, isFlag, namesIn, wordsOf } from '../code/spelling.js';
import type { Edit, Loss } from './reference.js';

export interface LostName extends Loss, Omit<Definition, 'offset'> {}

/** Variables of the system, the runtime and CI. A project that stops reading one has not removed it. */
const FOREIGN_VARIABLE =
  /^(?:(?:NODE|NPM|YARN|GITHUB|GH|GIT|CI|RUNNER|XDG|AWS|LC|LD|SSL|SSH|DOCKER|KUBERNETES|CARGO|RUST|JAVA|OTEL|TERM)_|(?:HTTPS?|NO|ALL)_PROXY$|(?:NO|FORCE)_COLOR$|VIRTUAL_ENV$)/;

/** The flags that a parser may have made of an option: `--use-tabs` and `--no-use-tabs` of `useTabs`. */
export function flagsFor(name: string): string[] {
  const words = wordsOf(name.replace(/^--no-/, '')).join('-');
  return isFlag(name) || (isCompound(name) && /^[a-z]/.test(name)) ? [`--${words}`, `--no-${words}`] : [];
}

/** Every name that a file held outside its comments and holds no more. Quick, and a superset of its losses. */
export function vanishedNames({ path, before, after }: Edit): string[] {
  if (!isWrittenByHand(before) || saysItIsGenerated(before)) return [];
  const [old, now] = [before, after].map((text) => {
    const code = withoutComments(path, text);
    return new Set([...namesIn(code), ...dashlessFlags(code).map(({ name }) => name)]);
  });
  return [...(old ?? [])].filter((name) => name.length > 2 && !now?.has(name));
}

/** Those of `names` that the file defined, and defines no more. */
export async function lostNames(edit: Edit, names: ReadonlySet<string>): Promise<LostName[]> {
  const { path, before, after } = edit;
  const definitions = await definitionsIn(path, before);
  // An option that only a declaration file knew was never implemented here: it is passed on to a dependency.
  const isDeclaration = /\.d\.[cm]?ts$/.test(path);
  const lost = definitions.filter(
    ({ name, kind }) =>
      names.has(name) && !FOREIGN_VARIABLE.test(name) && !(isDeclaration && kind === 'member'),
  );
  if (lost.length === 0) return [];

  const known = namesIn(before);
  const now = await definitionsIn(path, after);
  const [added, kept] = [now.filter(({ name }) => !known.has(name)), new Set(now.map(({ name }) => name))];
  const lines = indexLines(before);
  return lost
    .filter(({ name }) => !kept.has(name))
    .map(({ offset, ...definition }) => {
      const { name, kind } = definition;
      const line = lines.lineAt(offset);
      const candidates = [
        ...new Set(added.filter((other) => other.kind === kind).map((other) => other.name)),
      ];
      return {
        ...definition,
        cause: { file: path, line },
        renamedTo: successor(name, lines.line(line), candidates, after),
      };
    });
}

/** The one new name that stands on an otherwise equal line, or else the one that keeps most of the old one's words. */
function successor(
  name: string,
  line: string,
  candidates: readonly string[],
  after: string,
): string | undefined {
  const whole = new RegExp(`(?<![\\w$])${escapeRegex(name)}(?![\\w$])`, 'g');
  const saysEnough = /\w.*\w/.test(line.replace(whole, ''));
  const inPlace = candidates.filter(
    (other) => saysEnough && after.includes(line.trim().replace(whole, () => other)),
  );
  const words = wordsOf(name);
  const alike = (inPlace.length > 0 ? inPlace : candidates).filter((other) => {
    const others = wordsOf(other);
    const shared = others.filter((word) => words.includes(word)).length;
    return (
      other.startsWith(name) ||
      shared * 2 > Math.max(words.length, others.length) ||
      (words.length === 2 && others.length === 2 && words[1] === others[1])
    );
  });
  return [inPlace, alike].find(({ length }) => length === 1)?.[0];
}
