import { commentAbove } from '../../code/comment-above.js';
import { literal } from '../../code/expression.js';
import { unquote, word } from '../../code/read-expression.js';
import type { Offer } from '../item.js';
import type { Framework } from './framework.js';

const OPTIONS_TYPE = /(?:Options|Opts|Config(?:uration)?|Settings|Props|Params)$/;

/** The properties of a TypeScript type that is named for options, each with the default that its comment gives. */
export const optionTypes: Framework = {
  languages: ['javascript'],
  read: (source) =>
    source.declarations.flatMap(({ node, name, owners, offset, from, local }): Offer[] => {
      if (local || !owners.some((owner) => OPTIONS_TYPE.test(owner)) || node.type !== 'property_signature')
        return [];
      const written = /@default(?:Value)?\s+`?(.+?)`?\s*$/m.exec(commentAbove(source.text, from))?.[1];
      const value =
        written === undefined
          ? undefined
          : /^["']/.test(written)
            ? literal(unquote(written))
            : word(written, offset);
      return [
        {
          kind: 'option',
          name,
          owners,
          offset,
          default: value?.kind === 'literal' ? value : undefined,
          access: name.startsWith('_') ? 'internal' : undefined,
        },
      ];
    }),
};
