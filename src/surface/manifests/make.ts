import { nameOf } from '../../base/paths.js';
import { blanked } from '../../code/comments.js';
import type { Offer } from '../item.js';
import type { ManifestReader } from './manifest.js';
import { recipesIn } from './recipes.js';

/** The targets before a colon, on a line that is no recipe, comment, continuation, directive or message. */
const RULE =
  /^(?<!\\\r?\n)(?![\t#]| *(?:ifn?eq|else|vpath)\s| *\$\((?:error|warning|info|shell)\s)((?:[^:=#\n]|(?<=\\)\n)+)::?(?![:=])/gm;
const DEFINITION = /^define\s[^]*?(?:^endef|(?![^]))/gm;

function targetsIn(text: string): Offer[] {
  // What `define` holds is plain text, unless `eval` makes rules of it.
  return recipesIn(text.includes('$(eval') ? text : text.replace(DEFINITION, blanked), RULE, 'make');
}

/** The targets of a Makefile. */
export const make: ManifestReader = {
  matches: (path) => /^(?:GNUm|[Mm])akefile$|\.(?:mk|make)$/.test(nameOf(path)),
  runsAnywhere: true,
  read: targetsIn,
};

/** The files that a Makefile takes more targets from, as written. */
export function makeIncludes(text: string): string[] {
  return [...text.matchAll(/^ *[-s]?include[ \t]+([^#\n]+)/gm)].flatMap(([, files = '']) =>
    files.includes('$') ? files : files.trim().split(/\s+/),
  );
}

/** Whether a target such as `test-%` or `$(TOOLS)` may stand for `name`. A catch-all that only swallows arguments does not. */
export function matchesPatternRule(text: string, name: string): boolean {
  const assignments = [...text.replaceAll('\\\n', ' ').matchAll(/^(\w+)[ \t]*[:?+]*=(.*)/gm)];
  const variables = new Map(assignments.map(([, variable, value]) => [variable, value ?? '']));
  return targetsIn(text).some(({ name: target, shape: body = '' }) => {
    if (target === '%' || target === '.DEFAULT') return !/^@?(?::|true)?$/.test(body);
    const listed = variables.get(/^\$[({](\w+)[)}]$/.exec(target)?.[1]);
    if (listed !== undefined && !listed.includes('$')) return listed.split(/\s+/).includes(name);
    const parts = target.split(/%|\$[({].*[)}]/);
    const [prefix = '', suffix = ''] = [parts[0], parts.at(-1)];
    if (parts.length === 1 || !name.startsWith(prefix) || !name.endsWith(suffix)) return false;
    // A bare variable could be anything, so it counts only if the name is still written somewhere.
    const words = text.replace(/^\.PHONY.*|#.*/gm, '').split(/[\s=,()]+/);
    return prefix + suffix !== '' || words.includes(name);
  });
}
