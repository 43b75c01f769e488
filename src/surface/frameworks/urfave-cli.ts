import { entryOf, stringOf, stringsOf } from '../../code/expression.js';
import type { Offer } from '../item.js';
import {
  commandOffer,
  dashed,
  factsIn,
  flagOffer,
  mappingsWith,
  namesOf,
  type Framework,
} from './framework.js';

/** urfave/cli: `&cli.IntFlag{Name: "cone", Value: 6}` and `&cli.Command{Name: "fire"}`. */
export const urfaveCli: Framework = {
  languages: ['go'],
  read: (source) =>
    (source.text.includes('/cli') ? mappingsWith(source, /\bName(?=:\s*")/g) : []).flatMap(
      (settings): Offer[] => {
        const { offset } = settings;
        const name = stringOf(entryOf(settings, 'Name')) ?? '';
        const aliases = stringsOf(entryOf(settings, 'Aliases'));
        if (settings.kind !== 'mapping' || !settings.type?.endsWith('Flag')) {
          const isCommand =
            entryOf(settings, 'Action', 'Subcommands', 'Commands') && entryOf(settings, 'Usage');
          return isCommand ? commandOffer(name, { ...factsIn(settings), aliases, offset }) : [];
        }
        // Version 1 lists a flag's names in one string, and version 3 its variables in a call.
        const sources = entryOf(settings, 'EnvVar', 'EnvVars', 'Sources');
        const variables = sources?.kind === 'call' ? sources.args.flatMap(namesOf) : namesOf(sources);
        return [
          ...flagOffer([...name.split(/,\s*/), ...(aliases ?? [])].map(dashed), {
            ...factsIn(settings),
            offset,
          }),
          ...variables.map((variable): Offer => ({ kind: 'variable', name: variable, offset })),
        ];
      },
    ),
};
