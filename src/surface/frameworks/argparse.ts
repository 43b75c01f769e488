import { entryOf, stringOf, stringsOf } from '../../code/expression.js';
import { commandOffer, factsIn, flagOffer, owningCommand, type Framework } from './framework.js';

/** argparse and optparse: `parser.add_argument("-c", "--cone", default=6)`. */
export const argparse: Framework = {
  languages: ['python'],
  read: (source) => [
    ...source.calls(/\b(?:add_argument|add_option|addoption)(?=\()/g).flatMap((call) =>
      flagOffer(call.args.map(stringOf), {
        ...factsIn(call),
        offset: call.offset,
        owners: owningCommand(source, call, /^add_parser$/),
      }),
    ),
    ...source.calls(/\badd_parser(?=\()/g).flatMap((call) =>
      commandOffer(stringOf(call.args[0]), {
        ...factsIn(call),
        aliases: stringsOf(entryOf(call, 'aliases')),
        offset: call.offset,
      }),
    ),
  ],
};
