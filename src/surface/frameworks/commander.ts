import { stringOf, stringsOf, type Call } from '../../code/expression.js';
import type { Source } from '../../code/source.js';
import type { Offer } from '../item.js';
import { argumentOf, commandOffer, factsIn, flagOffer, owningCommand, type Framework } from './framework.js';

/** Other libraries have a `command()` too, as the clients of databases do. */
const COMMAND_LINE = /\b(?:commander|cac|sade|yargs|program|cli)\b|\.(?:action|option|description)\(/;

/** commander, and cac and sade, which declare flags the same way: `.option('-c, --cone <n>', 'How hot', 6)`. */
export const commander: Framework = {
  languages: ['javascript'],
  read: (source) => [
    ...source
      .calls(/\b(?:option|requiredOption|Option|createOption)(?=\(\s*['"`]-)/g)
      .flatMap((call) => flagOf(call, source)),
    ...(COMMAND_LINE.test(source.text) ? source.calls(/\b(?:command|Command)(?=\(\s*['"`])/g) : []).flatMap(
      (call) => {
        const chain = source.callsAfter(call);
        const next = chain.findIndex(({ name }) => name === 'command');
        const own = next === -1 ? chain : chain.slice(0, next);
        const alias = stringOf(argumentOf(own, 'alias'));
        return commandOffer(stringOf(call.args[0]), {
          ...factsIn(call.args.at(-1)),
          offset: call.offset,
          aliases: alias ? [alias] : undefined,
          description: stringOf(call.args[1] ?? argumentOf(own, 'description')),
        });
      },
    ),
  ],
};

/** The `addOption(…)` that an option is handed to. */
function receiverOf(option: Call, source: Source): Call | undefined {
  const node = source.nodeOf(option)?.parent?.parent;
  const outer = node?.type === 'call_expression' ? source.read(node) : undefined;
  return outer?.kind === 'call' && outer.name === 'addOption' ? outer : undefined;
}

function flagOf(call: Call, source: Source): Offer[] {
  const [declaration, description, ...rest] = call.args;
  // The default comes last, after a function that parses the value. cac has it in an object.
  const last = rest.at(-1);
  const isParser = rest.length === 1 && last?.kind === 'name' && !/default/i.test(last.name);
  const built = /^(?:create)?Option$/.test(call.name) ? source.callsAfter(call) : [];
  const variable = stringOf(argumentOf(built, 'env'));
  return [
    ...flagOffer([stringOf(declaration)], {
      offset: call.offset,
      owners: owningCommand(source, receiverOf(built.at(-1) ?? call, source) ?? call, /^command$/),
      description: stringOf(description),
      default:
        argumentOf(built, 'default') ??
        (last?.kind === 'mapping' ? factsIn(last).default : isParser ? undefined : last),
      choices: stringsOf(argumentOf(built, 'choices')),
      access: built.some(({ name }) => name === 'hideHelp') ? 'hidden' : undefined,
    }),
    ...(variable ? [{ kind: 'variable', name: variable, offset: call.offset } as const] : []),
  ];
}
