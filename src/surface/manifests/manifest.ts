import { isRecord, valueAt } from '../../base/collections.js';
import { parseData, type DataFormat, type KeyPath } from '../../base/data.js';
import { indexLines } from '../../base/lines.js';
import { commentAbove } from '../../code/comment-above.js';
import { literal, type Expression } from '../../code/expression.js';
import type { Snapshot } from '../../repo/snapshot.js';
import type { Offer } from '../item.js';

/** Reads one kind of file that declares things as data. */
export interface ManifestReader {
  matches(path: string, snapshot: Snapshot): boolean;
  /** Throws a `UserError` for a file that is not well formed. */
  read(text: string, path: string): Offer[];
  /** Contributors run what it declares even where it lies among tests and examples. */
  runsAnywhere?: boolean;
  /** It counts under `docs/` too. */
  mayLiveInDocs?: boolean;
}

/** A value of a data file, with its place. */
export interface Field {
  key: string;
  value: unknown;
  readonly offset: number;
  /** The field at a path of keys below this one. Its value is undefined when there is none. */
  at(...keys: (string | number)[]): Field;
  /** The fields of a mapping. */
  fields(): Field[];
  /** The value, if it is a string or a number. */
  text(): string | undefined;
}

export function openData(text: string, path: string, format?: DataFormat): Field {
  const data = parseData(text, path, format);
  const lines = indexLines(text);
  const fieldAt = (keys: KeyPath): Field => {
    const value = valueAt(data.value, keys);
    return {
      key: String(keys.at(-1) ?? ''),
      value,
      get offset() {
        const { line = 1, column = 1 } = data.locate(keys);
        return lines.offsetAt(line, column);
      },
      at: (...more) => fieldAt([...keys, ...more]),
      fields: () => (isRecord(value) ? Object.keys(value).map((key) => fieldAt([...keys, key])) : []),
      text: () => (typeof value === 'string' || typeof value === 'number' ? String(value) : undefined),
    };
  };
  return fieldAt([]);
}

/** A value of parsed data as an expression. Undefined for a mapping. */
export function expressionOf(value: unknown): Expression | undefined {
  if (value === null || typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean')
    return literal(value);
  const items = Array.isArray(value) ? value.map(expressionOf) : undefined;
  return items?.every((item) => item !== undefined) ? { kind: 'list', items, offset: 0 } : undefined;
}

/** That the project needs `name` in a range of versions, as its manifest writes the range. */
export function requirementOffer(name: string, range: string | undefined, offset: number): Offer[] {
  return range ? [{ kind: 'requirement', name, offset, default: literal(range) }] : [];
}

/** The project itself, under the name by which it is installed. */
export function packageOffer(name: Field, version: Field): Offer[] {
  const [text, number] = [name.text(), version.text()];
  const offset = number ? version.offset : name.offset;
  return text ? [{ kind: 'package', name: text, offset, default: number ? literal(number) : undefined }] : [];
}

/** One that only contributors need has the owner `dev`. */
export function dependencyOffer(name: string, offset: number, isForDevelopment: boolean): Offer {
  return { kind: 'dependency', name, owners: isForDevelopment ? ['dev'] : [], offset, access: 'internal' };
}

/** Every key of a file of defaults, as an option under the keys above it. */
export function nestedKeys(parent: Field, owners: readonly string[], text: string): Offer[] {
  return parent.fields().flatMap((field): Offer[] => {
    const { key: name, value, offset } = field;
    // helm-docs starts a description with two dashes.
    const description = commentAbove(text, offset).replace(/^-- /, '') || undefined;
    const option: Offer = { kind: 'option', name, owners, offset, default: expressionOf(value), description };
    return [option, ...nestedKeys(field, [...owners, name], text)];
  });
}
