import type { Offer } from '../item.js';
import { fallbackOf } from './fallback.js';
import type { Framework } from './framework.js';

/** Plain JavaScript declares no options. It reads them: `options.holdMinutes ?? 10`. */
export const optionReads: Framework = {
  languages: ['javascript'],
  read: (source) =>
    source.find(/(?<=\b(?:opts|options|config|settings)\??\.)[A-Za-z]/g).flatMap((found): Offer[] => {
      const value = found.kind === 'name' ? fallbackOf(found, source) : undefined;
      // In TypeScript the type declares them, and a read only adds the default.
      if (found.kind === 'call' || (!value && /\.[cm]?tsx?$/.test(source.path))) return [];
      return [{ kind: 'option', name: found.name, offset: found.offset, default: value, isInferred: true }];
    }),
};
