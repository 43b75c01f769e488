import { stringOf } from '../../code/expression.js';
import type { Offer } from '../item.js';
import { argumentOf, commandOffer, dashed, flagOffer, owningCommand, type Framework } from './framework.js';

/** kingpin: `app.Flag("cone", "How hot").Default("6").Int()`. */
export const kingpin: Framework = {
  languages: ['go'],
  read: (source) =>
    (source.text.includes('kingpin') ? source.calls(/(?<=\.)(?:Flag|Command)(?=\(\s*")/g) : []).flatMap(
      (call): Offer[] => {
        const [name, description] = call.args.map(stringOf);
        if (call.args.length !== 2 || (call.of?.kind === 'name' && call.of.name === 'exec')) return [];
        const chain = source.callsAfter(call);
        const facts = {
          offset: call.offset,
          description,
          access: chain.some((link) => link.name === 'Hidden') ? ('hidden' as const) : undefined,
        };
        if (call.name === 'Command') return commandOffer(name, facts);
        const variable = stringOf(argumentOf(chain, 'Envar'));
        return [
          ...flagOffer([dashed(name)], {
            ...facts,
            owners: owningCommand(source, call, /^Command$/),
            default: argumentOf(chain, 'Default'),
            choices: chain
              .find((link) => link.name.startsWith('Enum'))
              ?.args.flatMap((choice) => stringOf(choice) ?? []),
          }),
          ...(variable ? [{ kind: 'variable', name: variable, offset: call.offset } as const] : []),
        ];
      },
    ),
};
