import { literal, stringOf } from '../../code/expression.js';
import type { Offer } from '../item.js';
import { dashed, flagOffer, type Framework } from './framework.js';

const KEY_TAGS = ['yaml', 'toml', 'mapstructure', 'koanf', 'hcl', 'ini', 'json'];

/** Go's struct tags, which make a field a key, a flag or a variable: `` Hold int `yaml:"hold_time"` ``. */
export const structTags: Framework = {
  languages: ['go'],
  read: (source) =>
    source.declarations.flatMap((declaration): Offer[] => {
      const { kind, local, owners, offset } = declaration;
      const tags = new Map(
        (kind === 'member' && !local ? source.attributesOf(declaration) : []).map(({ name, args }) => [
          name,
          stringOf(args[0]) ?? '',
        ]),
      );
      const tag = (...names: string[]): string | undefined =>
        names.map((name) => tags.get(name)?.split(',')[0]).find((value) => value && value !== '-');
      const fallback = tags.get('default') ?? tags.get('envDefault');
      const facts = {
        offset,
        default: fallback === undefined ? undefined : literal(fallback),
        description: tags.get('description') ?? tags.get('help') ?? tags.get('usage'),
      };
      const [key, variable] = [tag(...KEY_TAGS), tag('env', 'envconfig')];
      const aliases = [...new Set(KEY_TAGS.flatMap((name) => tag(name) ?? []))].filter(
        (other) => other !== key,
      );
      return [
        ...(key ? [{ ...facts, kind: 'option', name: key, aliases, owners } as const] : []),
        ...flagOffer([dashed(tag('long', 'flag')), dashed(tag('short'))], { ...facts, owners }),
        ...(variable ? [{ ...facts, kind: 'variable', name: variable, owners: [] } as const] : []),
      ];
    }),
};
