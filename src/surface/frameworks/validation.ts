import { stringsOf } from '../../code/expression.js';
import { childrenOf } from '../../code/tree-sitter.js';
import type { Offer } from '../item.js';
import type { Framework } from './framework.js';

const REFUSAL = /(?<=\bif )\w+(?= not in [[({].*:\n\s*raise )/g;

/** The values that a Python function allows, where it refuses any other: `if fuel not in ("gas", "wood"): raise …`. */
export const validation: Framework = {
  languages: ['python'],
  read: (source) =>
    source.find(REFUSAL).flatMap((found): Offer[] => {
      const list = childrenOf(source.nodeOf(found)?.parent).at(-1);
      const choices = stringsOf(list && source.read(list));
      const holder = source.declarations.findLast(
        ({ kind, from, to }) => kind === 'function' && from <= found.offset && found.offset < to,
      );
      const parameter = holder && source.parametersOf(holder)?.find(({ name }) => name === found.name);
      if (!choices || !holder || holder.local || !parameter) return [];
      const owners = holder.name === '__init__' ? holder.owners : [...holder.owners, holder.name];
      return [
        { kind: 'parameter', name: found.name, owners, offset: parameter.offset, choices, isInferred: true },
      ];
    }),
};
