import { entriesOf, entryOf, stringOf, type Expression } from '../../code/expression.js';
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

/** yargs: `.option('cone', {…})`, `.options({ cone: {…} })` and `{ command: 'fire <cone>', handler }`. */
export const yargs: Framework = {
  languages: ['javascript'],
  read: (source) => [
    ...source
      .calls(/(?<=\.)options?(?=\(\s*(?:['"`]\w|\{))/g)
      .flatMap(({ args: [first, settings], offset }) => {
        const name = stringOf(first);
        if (name !== undefined) return settings?.kind === 'mapping' ? tableFlag(name, settings, offset) : [];
        return entriesOf(first).flatMap(({ key, value, offset: at }) =>
          value.kind === 'mapping' ? tableFlag(key, value, at) : [],
        );
      }),
    ...mappingsWith(source, /\bcommand(?=:\s*['"`[])/g)
      .filter((module) => entryOf(module, 'handler', 'builder'))
      .flatMap((module) =>
        commandOffer(namesOf(entryOf(module, 'command'))[0], { ...factsIn(module), offset: module.offset }),
      ),
  ],
};

/** The flag that a parser makes of a key and its settings. `holdMinutes` is typed as `--hold-minutes`. */
export function tableFlag(key: string, settings: Expression, offset: number): Offer[] {
  const kebab = key.replace(/(?<=[a-z\d])[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
  const aliases = namesOf(entryOf(settings, 'alias', 'aliases', 'short', 'shortFlag', 'char'));
  const spellings = [...new Set([kebab, key, ...aliases])].map(dashed);
  return flagOffer(spellings, { ...factsIn(settings), offset });
}
