import type { JSONPath, ParseError } from 'jsonc-parser';
import { isRecord } from './collections.js';
import { messageOf, UserError, type Place } from './errors.js';
import { jsonc, toml, yaml } from './lazy.js';
import { LIMITS } from './limits.js';
import { indexLines } from './lines.js';
import { extensionOf } from './paths.js';
import { escapeRegex } from './regex.js';

export type KeyPath = readonly PropertyKey[];
export type DataFormat = 'yaml' | 'json' | 'toml';

/** Parsed YAML, JSON or TOML that still knows where each value stood. */
export interface Data {
  value: unknown;
  /** The place of a key or list item, or of the nearest one above it that exists. */
  locate: (path: KeyPath) => Place;
}

export function formatKeyPath(path: KeyPath): string {
  return path
    .map((key) => (typeof key === 'number' ? `[${key}]` : `.${String(key)}`))
    .join('')
    .replace(/^\./, '');
}

export function formatOf(file: string): DataFormat {
  const extension = extensionOf(file);
  return extension === 'toml' ? 'toml' : extension.startsWith('json') ? 'json' : 'yaml';
}

/**
 * Parses text from `decodeText`. JSON may have comments and trailing commas. An empty file is `undefined`.
 * A syntax error is a `UserError` with its line; `firstLine` is where the text starts in `file`.
 */
export function parseData(text: string, file: string, format = formatOf(file), firstLine = 1): Data {
  // No-break spaces get into indentation and after colons when a config is copied from a web page.
  const source = text.replace(/^[ \t\u00a0]+|[:=,-]\u00a0+|\u00a0+(?==|$)/gm, (run) =>
    run.replaceAll('\u00a0', ' '),
  );
  const lines = indexLines(source);
  const placeAt = (offset: number): Place => {
    const { line, column } = lines.rangeAt(offset, offset);
    return { file, line: line + firstLine - 1, column };
  };
  const fail: Fail = (reason, offset) => {
    throw new UserError(`invalid ${format.toUpperCase()}: ${reason}`, { place: placeAt(offset) });
  };
  refuseDeepNesting(source, fail);
  const { value, offsetOf } = PARSERS[format](source, fail);
  return { value, locate: (path) => placeAt(offsetOf(path)) };
}

type Fail = (reason: string, offset: number) => never;
type Parser = (text: string, fail: Fail) => { value: unknown; offsetOf: (path: KeyPath) => number };

/** All three parsers recurse. Strings are passed over, so this follows real nesting closely enough. */
function refuseDeepNesting(text: string, fail: Fail): void {
  let depth = 0;
  for (const { 0: token, index } of text.matchAll(/"[^"\n]*"|[[\]{}]|^[ ?-]+/gm)) {
    if (token === '[' || token === '{') depth++;
    else if (token === ']' || token === '}') depth = Math.max(0, depth - 1);
    const indentation = /^[ ?-]+ $/.test(token) ? token.length / 4 : 0;
    if (Math.max(depth, indentation) > LIMITS.dataNesting) {
      fail(`nested more than ${LIMITS.dataNesting} levels deep`, index);
    }
  }
}

const parseYaml: Parser = (text, fail) => {
  const document = yaml().parseDocument(text, { prettyErrors: false, merge: true, logLevel: 'error' });
  const [error] = document.errors;
  if (error) fail(error.message, error.pos[0]);
  let value: unknown;
  try {
    value = document.toJS({ maxAliasCount: LIMITS.yamlAliases }) ?? undefined;
    // An alias inside its own anchor makes a cycle, which this is the cheapest way to find.
    if (text.includes('&')) JSON.stringify(value);
  } catch (problem) {
    const reason = messageOf(problem)
      .replace(/^Unresolved alias.*?: (.*)/s, '*$1 is read as an alias; put it in quotes')
      .replace(/^Excessive alias.*/s, `aliases expand more than ${LIMITS.yamlAliases} times`)
      .replace(/^Converting circular.*/s, 'an alias refers to itself');
    fail(reason, Math.max(0, text.search(/(?<=[\s[,])\*/)));
  }

  const offsetOf = (path: KeyPath): number => {
    let node: unknown = document.contents;
    let offset = 0;
    for (const key of path) {
      const pair = yaml().isMap(node)
        ? node.items.find((item) => String(item.key) === String(key))
        : undefined;
      const item: unknown = yaml().isSeq(node) ? node.items[Number(key)] : pair?.key;
      if (!yaml().isNode(item)) break;
      offset = item.range?.[0] ?? offset;
      node = pair ? pair.value : item;
    }
    return offset;
  };
  return { value, offsetOf };
};

/** These two parsers make objects with no prototype, on which even `String()` throws. */
function withPrototypes(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(withPrototypes);
  if (!isRecord(value) || value instanceof Date) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, withPrototypes(item)]));
}

const parseJson: Parser = (text, fail) => {
  const errors: ParseError[] = [];
  const tree = jsonc().parseTree(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  const [error] = errors;
  if (error)
    fail(
      jsonc()
        .printParseErrorCode(error.error)
        .replace(/\B[A-Z]/g, ' $&')
        .toLowerCase(),
      error.offset,
    );

  const offsetOf = (path: KeyPath): number => {
    if (!tree || path.length === 0) return 0;
    const node = jsonc().findNodeAtLocation(tree, path as JSONPath);
    if (!node) return offsetOf(path.slice(0, -1));
    return node.parent?.type === 'property' ? node.parent.offset : node.offset;
  };
  return { value: tree && withPrototypes(jsonc().getNodeValue(tree)), offsetOf };
};

const parseToml: Parser = (text, fail) => {
  // The parser keeps no positions, so each key is sought after the one before it.
  const offsetOf = (path: KeyPath): number =>
    path.reduce<number>((offset, key) => {
      const name = escapeRegex(String(key));
      const found = text.slice(offset).search(new RegExp(`(?<=^\\s*|[[.{,]\\s*)"?${name}"?\\s*[=.\\]]`, 'm'));
      return offset + Math.max(0, found);
    }, 0);
  try {
    return { value: withPrototypes(toml().parse(text)), offsetOf };
  } catch (error) {
    if (!(error instanceof toml().TomlError)) throw error;
    const reason = error.message.replace(/^Invalid TOML document: |\n.*/gs, '');
    return fail(reason, indexLines(text).offsetAt(error.line, error.column));
  }
};

const PARSERS: Record<DataFormat, Parser> = { yaml: parseYaml, json: parseJson, toml: parseToml };
