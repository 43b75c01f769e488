import { groupBy } from '../../base/collections.js';
import { entriesOf, stringOf, type Expression } from '../../code/expression.js';
import type { Offer } from '../item.js';
import type { Framework } from './framework.js';

const IDENTIFIER = /^[a-z][\w.-]*$/i;
const REGISTRY = /supported|known|available|valid|allowed|builtin|registry/i;

/**
 * Sets of values that no type declares: the keys of a table such as `supportedFuels`, and what a run of like records
 * has under one key, as in `[{ fuel: 'gas' }, { fuel: 'wood' }]`.
 */
export const valueSets: Framework = {
  read(source) {
    const values = source.declarations
      .filter(({ kind, local }) => kind === 'value' && !local)
      .map((declaration) => ({ declaration, value: source.valueOf(declaration) }));
    const tables = values.flatMap(({ declaration: { name, offset }, value }) =>
      value?.kind === 'mapping' && REGISTRY.test(name)
        ? setOffer(
            name,
            value.entries.map(({ key }) => key),
            offset,
          )
        : [],
    );
    // Records are alike when they are in one list, or of one type.
    const ofOneType = groupBy(
      values.flatMap(({ value }) => (value?.kind === 'mapping' && value.type ? value : [])),
      ({ type }) => type,
    );
    const inLists = values.flatMap(({ value }) => (value?.kind === 'list' ? [value.items] : []));
    return [...tables, ...[...ofOneType.values(), ...inLists].flatMap((records) => columnsOf(records))];
  },
};

function columnsOf(records: readonly Expression[]): Offer[] {
  const first = records.length > 2 ? entriesOf(records[0])[0] : undefined;
  const column = records.map(
    (record) => stringOf(entriesOf(record).find(({ key }) => key === first?.key)?.value) ?? '',
  );
  return first ? setOffer(first.key, column, first.offset) : [];
}

function setOffer(name: string, choices: string[], offset: number): Offer[] {
  const isSet =
    choices.length > 1 &&
    choices.every((value) => IDENTIFIER.test(value)) &&
    new Set(choices).size === choices.length;
  return isSet ? [{ kind: 'value', name, choices, offset, access: 'internal', isInferred: true }] : [];
}
