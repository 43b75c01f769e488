import {
  entriesOf,
  linksOf,
  stringOf,
  stringsOf,
  type Call,
  type Expression,
} from '../../code/expression.js';
import type { Offer } from '../item.js';
import { argumentOf, type Framework } from './framework.js';

const OBJECT = /^(?:object|strictObject|looseObject|extend)$/;

/** zod: `const Config = z.object({ hold: z.number().default(10) })`. */
export const zod: Framework = {
  languages: ['javascript'],
  read: (source) =>
    /\bz\s*\./.test(source.text)
      ? source.declarations
          .filter(({ kind, local }) => kind === 'value' && !local)
          .flatMap((declaration) => keysOf(source.valueOf(declaration), [declaration.name]))
      : [],
};

/** The calls that build a schema, also those inside `z.optional(…)` or `z.array(…)`. */
function stepsOf(schema: Expression | undefined): Call[] {
  const calls = linksOf(schema).filter((link) => link.kind === 'call');
  return calls.flatMap((call) =>
    /^(?:optional|nullable|array|_default)$/.test(call.name) ? [call, ...stepsOf(call.args[0])] : call,
  );
}

function keysOf(schema: Expression | undefined, owners: readonly string[]): Offer[] {
  const entries = stepsOf(schema).flatMap(({ name, args }) => (OBJECT.test(name) ? entriesOf(args[0]) : []));
  return entries.flatMap(({ key, value, offset }): Offer[] => {
    const steps = stepsOf(value);
    const [root] = linksOf(value);
    // A schema of `process.env` has variables for keys.
    const isVariable = /^[A-Z][A-Z\d]*(?:_[A-Z\d]+)+$/.test(key);
    const option: Offer = {
      kind: isVariable ? 'variable' : 'option',
      name: key,
      owners: isVariable ? [] : owners,
      offset,
      type: root?.name === 'z' ? undefined : root?.name,
      default: argumentOf(steps, 'default'),
      choices: stringsOf(argumentOf(steps, 'enum')),
      description: stringOf(argumentOf(steps, 'describe')),
    };
    return [option, ...keysOf(value, [...owners, key])];
  });
}
