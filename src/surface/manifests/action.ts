import { textsIn } from '../../base/collections.js';
import { deprecatedBy } from '../deprecation.js';
import type { Offer } from '../item.js';
import { expressionOf, openData, type Field, type ManifestReader } from './manifest.js';

/** The inputs and outputs of an `action.yml`, or of a workflow that others can call. */
export const action: ManifestReader = {
  matches: (path) => /(?:^|\/)action\.ya?ml$|^\.github\/workflows\/[^/]+\.ya?ml$/.test(path),
  read(text, path) {
    const isWorkflow = path.startsWith('.github/workflows/');
    if (isWorkflow && !text.includes('workflow_call')) return [];
    const root = openData(text, path);
    const holder = isWorkflow ? root.at('on', 'workflow_call') : root;
    return [
      ...[...holder.at('inputs').fields(), ...holder.at('secrets').fields()].map((field) =>
        offerOf('input', field),
      ),
      ...holder
        .at('outputs')
        .fields()
        .map((field) => offerOf('output', field)),
    ];
  },
};

function offerOf(kind: 'input' | 'output', field: Field): Offer {
  const warning = field.at('deprecationMessage').text();
  const choices = textsIn(field.at('options').value);
  return {
    kind,
    name: field.key,
    offset: field.offset,
    default: expressionOf(field.at('default').value),
    choices: choices.length > 0 ? choices : undefined,
    description: field.at('description').text(),
    deprecation: warning === undefined ? undefined : deprecatedBy(warning),
    shape: JSON.stringify(field.value),
  };
}
