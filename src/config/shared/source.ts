import { isAbsolute } from 'node:path';
import { UserError, type Place } from '../../base/errors.js';
import { joinInside } from '../../base/paths.js';
import { escapeRegex } from '../../base/regex.js';

/** A folder or file of a git repository, at a branch, tag or commit. */
export interface GitSource {
  /** With any alias spelled out. */
  git: string;
  ref: string;
  path: string;
}

const ALIASES = { github: 'https://github.com/', gitlab: 'https://gitlab.com/' };

export function describeSource({ git, ref, path }: GitSource): string {
  return `${git}${path && `//${path}`}@${ref}`;
}

/** Whether an entry of `extends` that is only a string stands for a git source, as `github:acme/policy@v1` does. */
export function splitShorthand(text: string): { git: string; ref?: string } | undefined {
  if (!/^[\w.@+-]{2,}:/.test(text)) return undefined;
  const [, git = text, ref] = /^((?:\w+:\/\/[^/]*\/|[^:]*:(?!\/\/))[^@#]*)[@#](.+)$/.exec(text) ?? [];
  return { git, ref };
}

export function toGitSource(
  written: { git: string; ref?: string; path?: string },
  aliases: Readonly<Record<string, string>> | undefined,
  place: Place,
): GitSource {
  const known = new Map(Object.entries({ ...ALIASES, ...aliases }));
  const [, prefix = '', rest = ''] = /^([\w.-]+):(?!\/\/)(.*)$/s.exec(written.git) ?? [];
  const base = known.get(prefix);
  const git =
    known.get(written.git) ?? (base === undefined ? written.git : base.replace(/(?<![/:])$/, '/') + rest);
  const { ref = 'HEAD' } = written;
  const path = isAbsolute(written.path ?? '')
    ? undefined
    : joinInside((written.path ?? '').replaceAll('\\', '/'));

  if (/^https?:\/\/[^/]*@|^\w+:\/\/[^/@]*:[^/@]*@/i.test(git))
    throw new UserError('the URL of a source must not hold credentials', {
      place,
      hint: 'Use a git credential helper, or DOCGATE_TOKEN.',
    });
  if (/^-|\p{Cc}|^\w+::|^(?!(?:https?|ssh|file):)[\w+]+:\/\//iu.test(git))
    throw new UserError(`"${git}" is not an https, ssh or file URL`, { place });
  if (!/^(?![-+])[^\s:^~?*[\\]+$/.test(ref))
    throw new UserError(`"${ref}" is not a branch, tag or commit`, { place });
  if (path === undefined)
    throw new UserError(`the path "${written.path ?? ''}" leaves the source`, { place });
  return { git, ref, path };
}

export function isOnDisk(url: string): boolean {
  return /^file:/i.test(url) || !/^[^/\\]{2,}:/.test(url);
}

/** An entry allows the URL itself and what lies below it. `*` stands for one name, or part of one. */
export function isAllowed(url: string, allowList: readonly string[]): boolean {
  const plain = (text: string): string => text.replace(/(?:\.git)?\/*(?:\*\*)?$/, '');
  const climbs = /(?<=\w.*[/\\])(?:\.|%2e){2}(?:[/\\]|$)|[?#]/i.test(url);
  return (
    !climbs &&
    allowList.some((entry) => {
      const pattern = plain(entry).split(/\*+/, 6).map(escapeRegex).join('[^/]*');
      return new RegExp(`^${pattern}(?:/|$)`).test(plain(url));
    })
  );
}
