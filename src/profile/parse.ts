import { formatKeyPath, parseData, type KeyPath } from '../base/data.js';
import { normalizeText } from '../base/decode.js';
import { UserError } from '../base/errors.js';
import { nameOf, withoutExtension } from '../base/paths.js';
import { validate } from '../config/validate.js';
import {
  profileSchema,
  REQUIRED_TARGETS,
  SYNTAXES,
  V2_ONLY,
  type Arguments,
  type Clause,
  type ProfileRule,
} from './schema.js';

export interface Profile {
  /** The name of its file, without the extension. Its rules are `<name>/<id>`. */
  name: string;
  /** The source, with LF line ends. */
  text: string;
  rules: ProfileRule[];
}

const PATTERN_KEY = /^(?:matches|pattern|regexp?)$/;
const CODE_KEY = /^(?:callback|eval|execute|expression|function|imports?|plugin|script|__proto__)$/;

/** Any fault is a `UserError` at its line, and then no rule runs. */
export function parseProfile(source: string, file: string): Profile {
  const text = normalizeText(source);
  const { value, locate } = parseData(text, file);
  const refuse = (path: KeyPath, message: string, hint?: string): never => {
    throw new UserError(message, { place: locate(path), hint });
  };

  const isV1 = (value as { syntaxVersion?: unknown } | undefined)?.syntaxVersion === SYNTAXES[0];
  for (const path of keyPaths(value)) {
    const key = String(path.at(-1));
    if (PATTERN_KEY.test(key))
      refuse(
        path,
        `the key "${key}" is not supported: a profile matches literally`,
        'For a pattern, use the rule table/cell-pattern.',
      );
    if (CODE_KEY.test(key))
      refuse(path, `the key "${key}" is not supported: a profile is data, and runs nothing`);
    if (isV1 && V2_ONLY.has(key))
      refuse(path, `the key "${key}" is not part of the v1 syntax`, `Set syntaxVersion to ${SYNTAXES[1]}.`);
  }

  const { rules } = validate(profileSchema, value ?? {}, locate);
  rules.forEach((rule, index) => {
    if (rules.findIndex(({ id }) => id === rule.id) < index)
      refuse(['rules', index, 'id'], `two rules have the id "${rule.id}"`);
    for (const [at, { select, assert }] of clausesOf(rule)) {
      for (const name of Object.keys(assert) as (keyof Arguments)[]) {
        const [needed = select.target, path] = [
          REQUIRED_TARGETS[name],
          ['rules', index, ...at, 'assert', name],
        ];
        if (needed !== select.target)
          refuse(path, `${formatKeyPath(path)} needs the target "${needed}", not "${select.target}"`);
      }
    }
  });
  return { name: withoutExtension(nameOf(file.replaceAll('\\', '/'))), text, rules };
}

function* keyPaths(value: unknown, path: KeyPath = []): Generator<KeyPath> {
  if (typeof value !== 'object' || value === null) return;
  for (const [key, child] of Object.entries(value)) {
    const childPath = [...path, Array.isArray(value) ? Number(key) : key];
    yield childPath;
    yield* keyPaths(child, childPath);
  }
}

function* clausesOf({ when, select, assert, anyOf, allOf }: ProfileRule): Generator<[KeyPath, Clause]> {
  if (when) yield [['when'], when];
  if (select && assert) yield [[], { select, assert }];
  for (const [index, clause] of (anyOf ?? allOf ?? []).entries())
    yield [[anyOf ? 'anyOf' : 'allOf', index], clause];
}
