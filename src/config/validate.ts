import type * as z from 'zod';
import { isRecord, valueAt } from '../base/collections.js';
import { formatKeyPath, type Data, type KeyPath } from '../base/data.js';
import { UserError } from '../base/errors.js';
import { suggest } from '../base/nearest.js';

type Issue = z.core.$ZodIssue;

/**
 * Checks a value against a schema. The first fault becomes a `UserError` that gives the file, the line, the key
 * and the nearest valid one. `at` is where the value stands within its file, and `otherKeys` are valid beside the schema's own.
 */
export function validate<T>(
  schema: z.ZodType<T>,
  value: unknown,
  locate: Data['locate'],
  at: KeyPath = [],
  otherKeys: readonly string[] = [],
): T {
  const result = schema.safeParse(value);
  if (result.success) return result.data;

  const issue = mostTelling(result.error.issues);
  if (issue.code === 'unrecognized_keys') {
    const [key = ''] = issue.keys;
    const { message, hint } = unknownKey(schema, issue.path, key, at, otherKeys);
    throw new UserError(message, { place: locate([...at, ...issue.path, key]), hint });
  }
  const found = valueAt(value, issue.path);
  throw new UserError(`${formatKeyPath([...at, ...issue.path]) || 'the file'} ${describe(issue, found)}`, {
    place: locate([...at, ...issue.path]),
    hint: suggest(typeof found === 'string' ? found : '', choicesOf(issue).map(String)),
  });
}

export function unknownKey(
  schema: z.ZodType,
  path: KeyPath,
  key: string,
  at: KeyPath,
  otherKeys: readonly string[] = [],
): { message: string; hint?: string } {
  const where = formatKeyPath([...at, ...path]);
  return {
    message: `unknown key "${key}"${where && ` in ${where}`}`,
    hint: suggest(key, [...keysAt(schema, path), ...(path.length === 0 ? otherKeys : [])]),
  };
}

function choicesOf(issue: Issue): readonly unknown[] {
  if (issue.code === 'invalid_value') return issue.values;
  return issue.code === 'invalid_union' && 'options' in issue && Array.isArray(issue.options)
    ? issue.options
    : [];
}

/** A mistyped key also makes a required one missing; and of a union, the branch that was meant is the one to blame. */
function mostTelling(issues: readonly Issue[]): Issue {
  const isTypo = ({ code }: Issue): boolean => code === 'unrecognized_keys';
  const issue = issues.reduce((first, next) => (isTypo(next) && !isTypo(first) ? next : first));
  if (issue.code !== 'invalid_union' || issue.errors.length === 0) return issue;
  const branches = issue.errors.map(mostTelling);
  const rank = ({ code, path }: Issue): number =>
    path.length > 0 || code === 'unrecognized_keys' ? 2 : code === 'invalid_type' ? 0 : 1;
  const meant = branches.reduce((best, branch) => (rank(branch) > rank(best) ? branch : best));
  return { ...meant, path: [...issue.path, ...meant.path] };
}

const TYPE_NAMES: Record<string, string> = {
  string: 'text',
  number: 'a number',
  int: 'a whole number',
  boolean: 'true or false',
  array: 'a list',
  object: 'a mapping',
  record: 'a mapping',
};

function describe(issue: Issue, found: unknown): string {
  if (found === undefined && issue.code !== 'custom') return 'is required';
  const shown = Array.isArray(found) ? 'a list' : isRecord(found) ? 'a mapping' : JSON.stringify(found);
  switch (issue.code) {
    case 'invalid_type':
      return `must be ${TYPE_NAMES[issue.expected] ?? issue.expected}, not ${found === null ? 'empty' : shown}`;
    case 'invalid_value':
    case 'invalid_union':
      return `cannot be ${shown}`;
    case 'too_small':
      if (issue.origin === 'number')
        return `must be ${issue.inclusive ? 'at least' : 'more than'} ${issue.minimum}`;
      return issue.minimum === 1 ? 'must not be empty' : `needs at least ${issue.minimum} items`;
    case 'too_big':
      return `must be at most ${issue.maximum}`;
    default:
      return `is not valid: ${issue.message}`;
  }
}

/** The keys that the objects at `path` of a schema allow. */
export function keysAt(schema: z.core.$ZodType, path: KeyPath): string[] {
  const { def } = (schema as z.core.$ZodTypes)._zod;
  const [key, ...rest] = path;
  if ('innerType' in def) return keysAt(def.innerType, path);
  switch (def.type) {
    case 'object': {
      const child = key === undefined ? undefined : def.shape[String(key)];
      return key === undefined ? Object.keys(def.shape) : child ? keysAt(child, rest) : [];
    }
    case 'array':
      return key === undefined ? [] : keysAt(def.element, rest);
    case 'record':
      return key === undefined ? [] : keysAt(def.valueType, rest);
    case 'union':
      return [...new Set(def.options.flatMap((option) => keysAt(option, path)))];
    case 'pipe':
      return [...keysAt(def.in, path), ...keysAt(def.out, path)];
    case 'lazy':
      return keysAt(def.getter(), path);
    default:
      return [];
  }
}
