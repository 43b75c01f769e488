import { dottedName, literal, stringOf, type Call, type Name } from '../../code/expression.js';
import type { Source } from '../../code/source.js';
import type { Offer } from '../item.js';
import { fallbackOf } from './fallback.js';
import type { Framework } from './framework.js';

/** What follows `process.env`, `os.environ`, Ruby's `ENV` or PHP's `$_ENV`: `.PORT`, `["PORT"]` or `.get("PORT")`. */
const LOOKUP =
  /(?<=\b(?:env|environ|ENV|_ENV)(?:\??\.|\[["']))(?:[A-Z]\w*\b(?!(?:["']\])? *=[^=])|(?:get|fetch)\b)/g;
/** `os.Getenv(…)`, `env::var(…)`, `option_env!(…)`, and a project's own `getEnvBool(…)`. */
const READER =
  /\b(?:\w*(?:[gG]et|[lL]ookup|[rR]ead)_?[eE]nv\w*|(?:option_)?env|(?<=env::)var(?:_os)?)(?=!?\()/g;
/** `${PORT:-80}` in a shell: a variable that the script expects to be given. */
const EXPANSION = /\$\{([A-Z][A-Z\d_]+):?[-=?]([^}$]*)/g;
const VARIABLE = /^[A-Z][A-Z\d_]+$/;

export const environment: Framework = {
  read(source) {
    if (source.language.name === 'shell') return expansions(source);
    const checked = [...source.text.matchAll(/["']([A-Z][A-Z\d_]+)["'] (?:not )?in (?:os\.)?environ/g)];
    return [
      ...[...source.find(LOOKUP), ...(/env/i.test(source.text) ? source.calls(READER) : [])].flatMap(
        (found) => variableOf(found, source),
      ),
      ...checked.map(({ 1: name = '', index }): Offer => ({
        kind: 'variable',
        name,
        offset: index + 1,
        isInferred: true,
      })),
    ];
  },
};

function variableOf(found: Name | Call, source: Source): Offer[] {
  const [first, second] = found.kind === 'call' ? found.args : [];
  const name = found.kind === 'name' ? found.name : stringOf(first);
  // Go often names its variables in constants.
  const constant =
    first?.kind === 'name' ? source.declarations.find((item) => item.name === dottedName(first)) : undefined;
  const resolved = name ?? stringOf(constant && source.valueOf(constant));
  if (!resolved || !VARIABLE.test(resolved)) return [];
  const rescue = source.callsAfter(found).find((call) => call.name === 'unwrap_or')?.args[0];
  const value = second ?? rescue ?? fallbackOf(found, source);
  return [{ kind: 'variable', name: resolved, offset: found.offset, default: value, isInferred: true }];
}

function expansions({ text, root }: Source): Offer[] {
  return [...text.matchAll(EXPANSION)].flatMap(({ 1: name = '', 2: value, index }): Offer[] =>
    root.namedDescendantForIndex(index, index + 1)?.type === 'comment'
      ? []
      : [
          {
            kind: 'variable',
            name,
            offset: index + 2,
            default: value ? literal(value) : undefined,
            isInferred: true,
          },
        ],
  );
}
