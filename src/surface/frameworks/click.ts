import { dottedName, entryOf, stringOf, stringsOf, type Call } from '../../code/expression.js';
import type { Declaration } from '../../code/language.js';
import type { Source } from '../../code/source.js';
import type { Offer } from '../item.js';
import { commandOffer, factsIn, flagOffer, namesOf, type Framework } from './framework.js';

/** click: `@click.option("--cone", default=6)` on a function under `@cli.command()`. */
export const click: Framework = {
  languages: ['python'],
  read(source) {
    if (!/\bclick\b|\.command\b/.test(source.text)) return [];
    const commands = source.declarations.flatMap((declaration) => {
      const [command] = commandOf(declaration, source);
      return command ? { command, declaration } : [];
    });
    const flags = source.calls(/\b(?:option|Option)(?=\(\s*\[?\s*['"]-)/g).flatMap((call) => {
      const owner = commands.find(
        ({ declaration: { from, offset } }) => from < call.offset && call.offset < offset,
      );
      return optionOffers(call, call.args.flatMap(namesOf), owner ? [owner.command.name] : []);
    });
    return [...commands.map(({ command }) => command), ...flags];
  },
};

/** The command that a decorator makes of a function. It is named after the function unless it says otherwise. */
export function commandOf(declaration: Declaration, source: Source): Offer[] {
  const decorator = source
    .attributesOf(declaration)
    .find(({ name }) => name === 'command' || name === 'group');
  if (!decorator) return [];
  const given = stringOf(decorator.args[0] ?? entryOf(decorator, 'name'));
  // Nobody types the name of the function that is the program itself.
  const isOnGroup = !/^(?:click)?$/.test(dottedName(decorator.of));
  if (given === undefined && !isOnGroup && /^(?:cli|main)$/.test(declaration.name)) return [];
  const name = given ?? declaration.name.replaceAll('_', '-');
  return commandOffer(name, { ...factsIn(decorator), offset: decorator.offset });
}

/** The flag of a call with click's keywords, and the variable that it also reads. */
export function optionOffers(
  call: Call,
  spellings: string[],
  owners: string[],
  facts: Partial<Offer> = {},
): Offer[] {
  const type = entryOf(call, 'type');
  const { offset } = call;
  const choices = type?.kind === 'call' && type.name === 'Choice' ? stringsOf(type.args[0]) : undefined;
  return [
    ...flagOffer(spellings, { ...factsIn(call), choices, offset, owners, ...facts }),
    ...namesOf(entryOf(call, 'envvar')).map((name): Offer => ({ kind: 'variable', name, offset })),
  ];
}
