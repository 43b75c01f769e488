import { textsIn } from '../../base/collections.js';
import { deprecatedBy } from '../deprecation.js';
import type { Offer } from '../item.js';
import { expressionOf, openData, type Field, type ManifestReader } from './manifest.js';

/** The keys that a JSON Schema allows. */
export const jsonSchema: ManifestReader = {
  matches: (path) => /schema[^/]*\.json$|(?:^|\/)schemas?\/[^/]+\.json$/i.test(path),
  read(text, path) {
    const root = openData(text, path);
    const definitions = [...root.at('definitions').fields(), ...root.at('$defs').fields()];
    return [
      ...keysOf(root, []),
      ...definitions.flatMap((definition) => keysOf(definition, [definition.key])),
    ];
  },
};

function keysOf(schema: Field, owners: readonly string[]): Offer[] {
  const [items, variants] = [schema.at('items'), ['allOf', 'anyOf', 'oneOf'].map((key) => schema.at(key))];
  const inner = variants.flatMap((list) =>
    Array.isArray(list.value) ? list.value.map((_, index) => list.at(index)) : [],
  );
  return [
    ...schema
      .at('properties')
      .fields()
      .flatMap((field): Offer[] => {
        const choices = textsIn(field.at('enum').value);
        const warning = field.at('deprecationMessage').text();
        const description = field.at('description').text();
        const option: Offer = {
          kind: 'option',
          name: field.key,
          owners,
          offset: field.offset,
          type: (field.at('$ref').text() ?? field.at('items', '$ref').text())?.replace(/.*\//, ''),
          default: expressionOf(field.at('default').value),
          choices: choices.length > 0 ? choices : undefined,
          description,
          deprecation:
            field.at('deprecated').value === true || warning
              ? deprecatedBy(warning ?? description)
              : undefined,
          shape: JSON.stringify(field.value).slice(0, 400),
        };
        return [option, ...keysOf(field, [...owners, field.key])];
      }),
    ...[...(items.value ? [items] : []), ...inner].flatMap((part) => keysOf(part, owners)),
  ];
}
