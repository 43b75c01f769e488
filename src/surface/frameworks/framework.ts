import {
  entryOf,
  isTrue,
  linksOf,
  stringOf,
  stringsOf,
  type Call,
  type Expression,
} from '../../code/expression.js';
import type { LanguageName } from '../../code/language.js';
import type { Source } from '../../code/source.js';
import { deprecatedBy } from '../deprecation.js';
import type { Offer } from '../item.js';

/** Reads what a library or a convention makes of code: flags, keys, variables or routes. */
export interface Framework {
  /** Every language when absent. */
  languages?: readonly LanguageName[];
  read(source: Source): Offer[];
}

/** A flag in a declaration such as `-c, --cone <n>`. */
const FLAG = /(?<![\w<[-])--?(?:\[no-\])?[A-Za-z\d][\w.-]*/g;

/** The flags that some declarations spell, as one offer under the first long one. */
export function flagOffer(
  declarations: readonly (string | undefined)[],
  facts: Omit<Offer, 'kind' | 'name'>,
): Offer[] {
  const spellings = declarations
    .flatMap((text) => text?.match(FLAG) ?? [])
    .flatMap((flag) =>
      flag.includes('[no-]') ? [flag.replace('[no-]', ''), flag.replace('[no-]', 'no-')] : flag,
    );
  const name = spellings.find((flag) => flag.startsWith('--')) ?? spellings[0];
  const aliases = spellings.filter((flag) => flag !== name);
  return name ? [{ ...facts, kind: 'flag', name, aliases: aliases.length > 0 ? aliases : undefined }] : [];
}

/** `-v` for `v`, and `--verbose` for `verbose`. */
export function dashed(name: string | undefined): string | undefined {
  if (!name || name.startsWith('-')) return name;
  return name.length === 1 ? `-${name}` : `--${name}`;
}

/** The command of a usage such as `fire <cone>`. */
export function commandOffer(usage: string | undefined, facts: Omit<Offer, 'kind' | 'name'>): Offer[] {
  const name = /^[A-Za-z][\w:.-]*/.exec(usage ?? '')?.[0];
  return name ? [{ ...facts, kind: 'command', name }] : [];
}

/** One string, or the strings of a list. */
export function namesOf(expression: Expression | undefined): string[] {
  const one = stringOf(expression);
  return one === undefined ? (stringsOf(expression) ?? []) : [one];
}

type Facts = Pick<Offer, 'default' | 'choices' | 'description' | 'access' | 'deprecation'>;

/** The facts in a mapping or in keyword arguments, under the keys that most libraries give them. */
export function factsIn(settings: Expression | undefined): Facts {
  const deprecated = entryOf(settings, 'deprecated', 'deprecate', 'Deprecated');
  const help = entryOf(settings, 'help', 'description', 'describe', 'desc', 'Usage', 'Short', 'about');
  const choices = entryOf(settings, 'choices', 'enum', 'possible_values');
  const isHidden =
    isTrue(entryOf(settings, 'hidden', 'Hidden', 'hide')) || linksOf(help).at(-1)?.name === 'SUPPRESS';
  const fallback = entryOf(settings, 'default', 'defaultValue', 'Value', 'default_value', 'default_value_t');
  return {
    // A table may keep the defaults of several versions, the newest last.
    default: entryOf(fallback?.kind === 'list' ? fallback.items.at(-1) : undefined, 'value') ?? fallback,
    // A choice may be an object that describes it.
    choices: stringsOf(
      choices?.kind === 'list'
        ? { ...choices, items: choices.items.map((item) => entryOf(item, 'value') ?? item) }
        : undefined,
    ),
    description: stringOf(help),
    access: isHidden ? 'hidden' : undefined,
    deprecation: isTrue(deprecated) || stringOf(deprecated) ? deprecatedBy(stringOf(deprecated)) : undefined,
  };
}

/** The first argument of the first call with one of some names, in a builder's chain. */
export function argumentOf(chain: readonly Call[], ...names: string[]): Expression | undefined {
  return chain.find(({ name }) => names.includes(name))?.args[0];
}

/**
 * The command that a flag is declared on: the last call of a name in its chain, or in that of the variable that
 * the chain starts from.
 */
export function owningCommand(source: Source, call: Call, maker: RegExp): string[] {
  const links = linksOf(call.of);
  const start = source.declarations.findLast(
    ({ name, offset }) => name === links[0]?.name && offset < call.offset,
  );
  const made = [...linksOf(start && source.valueOf(start)), ...links].findLast(
    (link) => link.kind === 'call' && maker.test(link.name),
  );
  return commandOffer(made?.kind === 'call' ? stringOf(made.args[0]) : undefined, { offset: 0 }).map(
    ({ name }) => name,
  );
}

/** Every mapping that has a key where `pattern` matches. */
export function mappingsWith(source: Source, pattern: RegExp): Expression[] {
  const { collections } = source.language.expressions;
  const mappings = new Set<Expression>();
  for (const { index } of source.text.matchAll(pattern)) {
    let node = source.root.namedDescendantForIndex(index, index + 1);
    // From the key up to its pair, and from there to the mapping. Go has two nodes more on the way.
    for (let steps = 0; node && steps < 4 && !collections.includes(node.type); steps++) node = node.parent;
    if (node && collections.includes(node.parent?.type ?? '') && node.type === 'literal_value')
      node = node.parent;
    const found = node && collections.includes(node.type) ? source.read(node) : undefined;
    if (found?.kind === 'mapping') mappings.add(found);
  }
  return [...mappings];
}
