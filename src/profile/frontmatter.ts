import { isRecord } from '../base/collections.js';
import { nearest } from '../base/nearest.js';
import type { Document } from '../markdown/document.js';
import { frontmatterLines } from '../markdown/frontmatter.js';
import type { Arguments } from './schema.js';
import type { Failure } from './select.js';

type Field = NonNullable<Arguments['frontmatterShape']['fields']>[number];

export function* checkFrontmatter(
  { presence, fields = [] }: Arguments['frontmatterShape'],
  _: unknown,
  { frontmatter }: Document,
): Generator<Failure> {
  if (presence === 'forbidden' && frontmatter)
    yield { code: 'frontmatterForbidden', at: 1, message: 'The document must have no frontmatter' };
  if (presence === 'required' && !frontmatter)
    yield { code: 'frontmatterMissing', at: 1, message: 'The document has no frontmatter' };
  if (frontmatter?.error && presence !== 'forbidden') {
    yield {
      code: 'frontmatterInvalid',
      at: frontmatter.error.line,
      message: `The frontmatter is ${frontmatter.error.message}`,
    };
    return;
  }

  const data = frontmatter?.data ?? {};
  for (const test of fields) {
    const { field } = test;
    if (!Object.hasOwn(data, field)) {
      const near = nearest(field, Object.keys(data));
      if (test.required)
        yield {
          code: 'frontmatterFieldMissing',
          at: 1,
          message: `The frontmatter has no ${field}`,
          hint: near && `It has ${near}`,
        };
      continue;
    }
    const [kind, fault] = faultOf(data[field], test) ?? [];
    if (kind && frontmatter)
      yield {
        code: `frontmatterField${kind}`,
        at: frontmatterLines(frontmatter)([field]),
        message: `The frontmatter's ${field} ${String(fault)}`,
      };
  }
}

function faultOf(
  value: unknown,
  { forbidden, valueType, nonEmpty, nonBlank, equals }: Field,
): [kind: string, fault: string] | undefined {
  const type = value === null ? 'null' : Array.isArray(value) ? 'array' : typeof value;
  const isEmpty =
    value === null ||
    value === '' ||
    ((Array.isArray(value) || isRecord(value)) && Object.keys(value).length === 0);
  if (forbidden) return ['Forbidden', 'is not allowed'];
  if (valueType && type !== valueType) return ['TypeMismatch', `must be of type ${valueType}, not ${type}`];
  if (nonEmpty && isEmpty) return ['Empty', 'is empty'];
  if (nonBlank && (typeof value !== 'string' || value.trim() === ''))
    return ['Blank', 'must be text that is not blank'];
  if (equals !== undefined && value !== equals)
    return ['ValueMismatch', `must be ${JSON.stringify(equals)}, not ${JSON.stringify(value)}`];
  return undefined;
}
