import { entryOf, isTrue, stringOf, stringsOf, type Call, type Expression } from '../../code/expression.js';
import type { Declaration } from '../../code/language.js';
import type { Source } from '../../code/source.js';
import { inCase } from '../../code/spelling.js';
import type { Offer } from '../item.js';
import { commandOffer, dashed, factsIn, flagOffer, namesOf, type Framework } from './framework.js';

/** clap and structopt, built as `Arg::new("cone").long("cone")` or derived as `#[arg(long)] cone: u8`. */
export const clap: Framework = {
  languages: ['rust'],
  read: (source) =>
    /\b(?:clap|structopt|Arg::|Subcommand)|#\[arg\(/.test(source.text)
      ? [...built(source), ...source.declarations.flatMap((declaration) => derived(declaration, source))]
      : [],
};

function built(source: Source): Offer[] {
  return source.calls(/(?<=\b(?:Arg|Command|SubCommand|App)::)(?:new|with_name)(?=\()/g).flatMap((call) => {
    // Each step of a builder reads like a key of an attribute.
    const keywords = source.callsAfter(call).map(({ name, args: [value], offset }) => ({
      key: name,
      value: value ?? { kind: 'unknown' as const, offset },
      offset,
    }));
    const settings = { ...call, args: [], keywords };
    if (call.of?.kind === 'name' && call.of.name === 'Arg') return flagOf(settings, '', call.offset);
    // `std::process::Command` is built the same way, but has no description.
    return entryOf(settings, 'about')
      ? commandOffer(stringOf(call.args[0]), { ...factsIn(settings), offset: call.offset })
      : [];
  });
}

function derived(declaration: Declaration, source: Source): Offer[] {
  const { name, node, parent, offset } = declaration;
  if (declaration.kind !== 'member') return [];
  const attributes = source
    .attributesOf(declaration)
    .filter((call) => /^(?:arg|clap|structopt|command)$/.test(call.name));
  const settings: Call = {
    kind: 'call',
    name: 'arg',
    spreads: false,
    offset,
    args: attributes.flatMap(({ args }) => args),
    keywords: attributes.flatMap(({ keywords, args }) => [
      ...keywords,
      ...args.flatMap((arg) =>
        arg.kind === 'call' && arg.args[0] ? { key: arg.name, value: arg.args[0], offset } : [],
      ),
    ]),
  };
  const isSubcommand = node.type === 'enum_variant' && /\bSubcommand\b/.test(parent?.prefix ?? '');
  if (!isSubcommand)
    return flagOf(settings, inCase(name, 'kebab-case'), offset, parent && [commandName(parent)]);
  if (settings.args.some((arg) => arg.kind === 'name' && /^(?:flatten|external_subcommand)$/.test(arg.name)))
    return [];
  return commandOffer(stringOf(entryOf(settings, 'name')) ?? inCase(name, 'kebab-case'), {
    ...factsIn(settings),
    owners: [],
    offset,
  });
}

/** The variant that holds a flag is its command. A struct may be used by several, so it keeps its own name. */
function commandName({ name, node }: Declaration): string {
  return node.type === 'enum_variant' ? inCase(name, 'kebab-case') : name;
}

function flagOf(settings: Call, field: string, offset: number, owners?: string[]): Offer[] {
  /** `long = "a"` names it, and a bare `long` takes the name of the field. */
  const given = (key: string, fallback: string): string | undefined =>
    stringOf(entryOf(settings, key)) ??
    (settings.args.some((arg) => arg.kind === 'name' && arg.name === key) ? fallback : undefined);
  const aliases = settings.keywords
    .filter(({ key }) => /^(?:visible_)?alias(?:es)?$/.test(key))
    .flatMap(({ value }) => namesOf(value));
  const variable = given('env', inCase(field, 'SCREAMING_SNAKE_CASE'));
  const facts = factsIn(settings);
  const parser: Expression | undefined = entryOf(settings, 'value_parser');
  return [
    ...flagOffer([given('long', field), given('short', field.charAt(0)), ...aliases].map(dashed), {
      ...facts,
      choices: facts.choices ?? stringsOf(parser),
      access: isTrue(entryOf(settings, 'hide', 'hidden')) ? 'hidden' : undefined,
      owners,
      offset,
    }),
    ...(variable ? [{ kind: 'variable', name: variable, offset } as const] : []),
  ];
}
