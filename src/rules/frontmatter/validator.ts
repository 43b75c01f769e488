import { Ajv, type AnySchemaObject, type ErrorObject, type Options } from 'ajv';
import formats from 'ajv-formats';
import { Ajv2019 } from 'ajv/dist/2019.js';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { isRecord } from '../../base/collections.js';
import { formatKeyPath, parseData, type KeyPath } from '../../base/data.js';
import { messageOf, UserError } from '../../base/errors.js';
import { joinInside } from '../../base/paths.js';
import { compileUserRegex } from '../../base/regex.js';
import { readText } from '../../repo/lookup.js';
import type { Workspace } from '../../workspace/workspace.js';

export type Validator = (data: unknown) => { path: KeyPath; message: string }[];

const SCHEME = 'repository:/';

/** A schema's patterns are held to the same time limit as a config's. */
const regExp = Object.assign(
  (source: string, flags: string) => ({ ...compileUserRegex(source, flags), toString: () => source }),
  { code: 'regExp' },
);

export async function compileSchema(
  given: string | Record<string, unknown>,
  { loaded }: Workspace,
): Promise<Validator> {
  const place = loaded.locate(['rules', 'frontmatter/schema']);
  const loadSchema = async (uri: string): Promise<AnySchemaObject> => {
    const path = uri.startsWith(SCHEME) ? joinInside(decodeURI(uri.slice(SCHEME.length))) : undefined;
    const text = path === undefined ? undefined : await readText(loaded.snapshot, path);
    const value = text === undefined ? undefined : parseData(text, path ?? '').value;
    if (!isRecord(value))
      throw new UserError(`${path ?? uri} is not a JSON Schema in this repository`, { place });
    return { ...value, $id: uri };
  };
  const { $schema, $async, ...schema } =
    typeof given === 'string'
      ? await loadSchema(SCHEME + encodeURI(given))
      : ({ ...given, $id: `${SCHEME}.` } as AnySchemaObject);

  const options: Options = { allErrors: true, strict: false, logger: false, loadSchema, code: { regExp } };
  const ajv = /2020/.test($schema ?? '')
    ? new Ajv2020(options)
    : /2019/.test($schema ?? '')
      ? new Ajv2019(options)
      : new Ajv(options);
  try {
    const validate = await formats(ajv).compileAsync(schema);
    // TOML has dates, which JSON knows as text.
    return (data) =>
      validate(JSON.parse(JSON.stringify(data))) ? [] : (validate.errors ?? []).map(describe);
  } catch (error) {
    throw error instanceof UserError
      ? error
      : new UserError(`the frontmatter schema cannot be used: ${messageOf(error)}`, { place });
  }
}

function describe({
  instancePath,
  message = 'is not valid',
  params,
}: ErrorObject): ReturnType<Validator>[number] {
  const { additionalProperty, allowedValues } = params as {
    additionalProperty?: string;
    allowedValues?: unknown[];
  };
  const path = instancePath
    .split('/')
    .slice(1)
    .map((key) => (/^\d+$/.test(key) ? Number(key) : key.replaceAll('~1', '/').replaceAll('~0', '~')));
  const subject = path.length === 0 ? 'The frontmatter' : `The frontmatter's ${formatKeyPath(path)}`;
  if (additionalProperty !== undefined)
    return { path: [...path, additionalProperty], message: `${subject} must not have ${additionalProperty}` };
  return {
    path,
    message: `${subject} ${allowedValues ? `must be one of ${allowedValues.map((value) => JSON.stringify(value)).join(', ')}` : message}`,
  };
}
