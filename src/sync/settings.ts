import { isDeepStrictEqual } from 'node:util';
import { isRecord, toArray, valueAt } from '../base/collections.js';
import { formatOf, parseData } from '../base/data.js';
import { UserError } from '../base/errors.js';
import { jsonc, toml } from '../base/lazy.js';
import { escapeRegex } from '../base/regex.js';
import { setKey } from '../config/edit.js';

// Edits one key of a file that holds other settings too, and leaves the rest of its text alone.

export function readSetting(text: string, file: string, key: readonly string[]): unknown {
  return valueAt(parseData(text, file).value, key);
}

/** Sets a key or, for undefined, removes it. */
export function writeSetting(text: string, file: string, key: readonly string[], value: unknown): string {
  const edited = {
    json: editJson,
    toml: editToml,
    yaml: (...[source, path, next]: Parameters<Edit>) => setKey(source, file, path, next),
  }[formatOf(file)];
  try {
    const result = edited(text, key, value);
    if (
      isDeepStrictEqual(readSetting(result, file, key), value) &&
      isDeepStrictEqual(others(text, file, key), others(result, file, key))
    )
      return result;
  } catch {
    // The file's own syntax is known to be good, so it is laid out in a way that the edit does not fit.
  }
  throw new UserError(`${key.join('.')} cannot be written without harm to the rest of ${file}`, {
    hint: 'Remove that key by hand, and sync again.',
  });
}

function others(text: string, file: string, [top = '', name]: readonly string[]): unknown {
  const all = readSetting(text, file, []);
  const { [top]: holder, ...rest } = isRecord(all) ? all : {};
  return [
    rest,
    name === undefined
      ? []
      : Object.entries(holder ?? {})
          .filter(([each]) => each !== name)
          .sort(),
  ];
}

/** The value of a list with one item more or less. Undefined when none is left. */
export function withItem(list: unknown, item: unknown, isWanted: boolean): unknown[] | undefined {
  const items = [...toArray(list ?? []).filter((each) => each !== item), ...(isWanted ? [item] : [])];
  return items.length > 0 ? items : undefined;
}

/** Whether nothing is left in it but the empty mapping that held the settings. */
export function isHollow(text: string): boolean {
  return /^\s*(?:\{\s*(?:"\w+"\s*:\s*\{\s*\}\s*)?\})?\s*$/.test(text);
}

type Edit = (text: string, key: readonly string[], value: unknown) => string;

const editJson: Edit = (text, key, value) => {
  const source = text.trim() ? text : '{}\n';
  const indent = /^[ \t]+(?=")/m.exec(source)?.[0] ?? '  ';
  const formattingOptions = { insertSpaces: !indent.includes('\t'), tabSize: indent.length, eol: '\n' };
  const holder = jsonc().parseTree(source, [], { allowTrailingComma: true });
  const node =
    value === undefined && holder ? jsonc().findNodeAtLocation(holder, [...key])?.parent : undefined;
  // A new key goes first: added last, it would push a comment at the end of the line before it away from its key.
  if (!node)
    return jsonc().applyEdits(
      source,
      jsonc().modify(source, [...key], value, {
        formattingOptions,
        getInsertionIndex: (keys) => (/\/[/*]\s/.test(source) ? 0 : keys.length),
      }),
    );

  // The library would remove the comments between a key and its neighbour along with it.
  const commaAfter = (offset: number): number => {
    const scanner = jsonc().createScanner(source, true);
    scanner.setPosition(offset);
    scanner.scan();
    return source[scanner.getTokenOffset()] === ',' ? scanner.getTokenOffset() : -1;
  };
  const previous = node.parent?.children?.findLast(({ offset }) => offset < node.offset);
  const own = commaAfter(node.offset + node.length);
  const comma = own !== -1 || !previous ? own : commaAfter(previous.offset + previous.length);
  const start = source.slice(0, node.offset).replace(/\n[ \t]*$/, '').length;
  const cuts = [
    { offset: start, length: node.offset + node.length - start },
    ...(comma === -1 ? [] : [{ offset: comma, length: 1 }]),
  ];
  return jsonc().applyEdits(
    source,
    cuts.map((cut) => ({ ...cut, content: '' })),
  );
};

/** A table runs from its header to the last line before the next that is neither blank nor a comment. */
const editToml: Edit = (text, [top = '', name = ''], value) => {
  const quoted = (word: string): string => `\\s*["']?${escapeRegex(word)}["']?\\s*`;
  const isOurs = new RegExp(`^\\s*\\[${quoted(top)}\\.${quoted(name)}[.\\]]`);
  let table =
    value === undefined
      ? ''
      : `${toml()
          .stringify({ [top]: { [name]: value } })
          .trim()}\n`;
  const sections = text.split(/^(?=[ \t]*\[[^\n,]+\][ \t]*(?:#.*)?$)/m).map((section) => {
    if (!isOurs.test(section)) return section;
    const trailing = /(?<=\n)(?:[ \t]*(?:#.*)?\n)*$/.exec(section)?.[0] ?? '';
    const replaced = table ? table + trailing : trailing.replace(/^\n+/, '');
    table = '';
    return replaced;
  });
  const kept = sections.join('').trimEnd();
  return [kept && `${kept}\n`, table].filter(Boolean).join('\n');
};
