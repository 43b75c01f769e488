import { once } from './collections.js';
import { UserError } from './errors.js';
import { minimatch } from './lazy.js';
import { LIMITS } from './limits.js';
import { folderOf, isWithin } from './paths.js';

/**
 * A pattern over repository paths, anchored at the root: a file, a folder (which stands for all below it),
 * `*`, `**`, `?`, `[…]` and braces. A leading `!` takes away from the patterns before it.
 */
export interface Glob {
  source: string;
  negated: boolean;
  /** The longest leading path without a wildcard. Every match lies within it. */
  base: string;
  /** Ignores `negated`. */
  matches(path: string): boolean;
}

export type PathFilter = (path: string) => boolean;

const WILDCARD = /[*?[{]/;
const OPTIONS = {
  dot: true,
  nobrace: true,
  nocomment: true,
  noext: true,
  nonegate: true,
  platform: 'linux',
} as const;

export function compileGlob(source: string): Glob {
  const negated = source.startsWith('!');
  const pattern = source
    .slice(negated ? 1 : 0)
    .trim()
    .normalize('NFC')
    // A backslash is a Windows separator, unless it escapes a bracket.
    .replace(/\\(?![[\]{}()])/g, '/')
    .replace(/^(?:\.?\/)+|^\.$/, '');
  const wildcard = pattern.search(WILDCARD);
  const base = wildcard === -1 ? pattern.replace(/\/+$/, '') : folderOf(pattern.slice(0, wildcard));
  const alternatives = wildcard === -1 ? [] : expand(pattern);
  const tests = once(() => alternatives.flatMap(readings).map(compileOne));
  const matches = (path: string): boolean => {
    const name = /[^\0-\x7f]/.test(path) ? path.normalize('NFC') : path;
    return isWithin(name, base) && (wildcard === -1 || tests().some((test) => test(name)));
  };
  return { source, negated, base, matches };
}

/** The last pattern that matches decides. */
export function matchGlobs(globs: readonly Glob[], path: string): boolean {
  return globs.findLast((glob) => glob.matches(path))?.negated === false;
}

export function compileGlobs(patterns: readonly string[]): PathFilter {
  const globs = patterns.map(compileGlob);
  return (path) => matchGlobs(globs, path);
}

/** Expands braces, and refuses a pattern whose matching could take unbounded time. */
export function expand(pattern: string): string[] {
  const refuse = (reason: string): never => {
    throw new UserError(`the pattern "${pattern.slice(0, 80)}" ${reason}`, {
      hint: 'Split it into simpler patterns.',
    });
  };
  if (pattern.length > LIMITS.globLength) refuse(`is longer than ${LIMITS.globLength} characters`);
  const alternatives = pattern.includes('{')
    ? minimatch().braceExpand(pattern, { braceExpandMax: LIMITS.braceExpansions + 1 })
    : [pattern];
  if (alternatives.length > LIMITS.braceExpansions)
    refuse(`has more than ${LIMITS.braceExpansions} alternatives`);
  const segments = alternatives.flatMap((alternative) => alternative.split('/'));
  if (segments.some((segment) => segment.split(/\*+/).length - 1 > LIMITS.wildcardsPerSegment)) {
    refuse(`has more than ${LIMITS.wildcardsPerSegment} stars in one name`);
  }
  return alternatives;
}

/** Web frameworks name files `[id].tsx`, so brackets are tried both as a class and as themselves. */
function readings(pattern: string): string[] {
  return pattern.includes('[') ? [pattern, pattern.replace(/(?<!\\)[[\]]/g, '\\$&')] : [pattern];
}

function compileOne(pattern: string): PathFilter {
  const suffix = /^\*\*\/\*([^*?[\\/]+)$/.exec(pattern)?.[1];
  if (suffix !== undefined) return (path) => path.endsWith(suffix);

  const { Minimatch } = minimatch();
  const itself = new Minimatch(pattern.endsWith('/') ? `${pattern}**` : pattern, OPTIONS);
  // `packages/*/src` names folders, whereas `src/*` and `src/*.ts` name the files of one folder.
  const below = /[*?][^/]*$|\/$/.test(pattern) ? undefined : new Minimatch(`${pattern}/**`, OPTIONS);
  return (path) => itself.match(path) || below?.match(path) === true;
}
