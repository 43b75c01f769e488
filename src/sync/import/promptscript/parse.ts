import { UserError } from '../../../base/errors.js';
import { LIMITS } from '../../../base/limits.js';
import { indexLines } from '../../../base/lines.js';

export type Value = string | number | boolean | null | Value[] | Fields;

/** What stands between braces. Its free text and its dash items are under `TEXT` and `ITEMS`. */
export interface Fields {
  [key: string]: Value;
}
export const [TEXT, ITEMS] = ['"""', '-'];

export interface Statement {
  /** `inherit`, `use`, `extend`, `override`, or the name of a block. */
  word: string;
  /** The path that follows one of those four. */
  target: string;
  /** The block, or the arguments of an import. */
  body: Value;
  line: number;
}

const SKIPPED = /(?:\s|#.*)*/y;
const LONG_TEXT = /"""([^]*?)"""/y;
const STRING = /"((?:\\.|[^"\\\n])*)"|'((?:\\.|[^'\\\n])*)'/y;
const WORD = /\{\{[^}\n]*\}\}|\$\{[^}\n]*\}|[\p{L}\p{N}_./*@-]+(?:<[^>\n]*>)?/uy;

/** Parses a PromptScript file. A fault is a `UserError` with its line. */
export function parsePromptScript(text: string, file: string): Statement[] {
  let at = 0;
  const lines = indexLines(text);
  const line = (): number => lines.lineAt(at);
  const fail = (message: string): never => {
    throw new UserError(`invalid PromptScript: ${message}`, { place: { file, line: line() } });
  };
  const take = (pattern: RegExp): RegExpExecArray | undefined => {
    for (const each of [SKIPPED, pattern]) {
      each.lastIndex = at;
      const match = each.exec(text);
      if (match) at = each.lastIndex;
      if (each === pattern) return match ?? undefined;
    }
    return undefined;
  };
  const expected = (what: string): never =>
    fail(
      `expected ${what}, found ${at < text.length ? `"${text.slice(at, at + 20).split('\n')[0] ?? ''}"` : 'the end of the file'}`,
    );

  const string = (): string | undefined => {
    const long = take(LONG_TEXT);
    if (long) return dedent(long[1] ?? '');
    if (text.startsWith('"""', at)) fail('this """ is never closed');
    const match = take(STRING);
    return (
      match &&
      (match[1] ?? match[2] ?? '').replace(
        /\\(.)/g,
        (_, character: string) => ({ n: '\n', t: '\t' })[character] ?? character,
      )
    );
  };

  function value(depth: number): Value {
    if (depth > LIMITS.dataNesting) fail(`nested more than ${LIMITS.dataNesting} levels deep`);
    const quoted = string();
    if (quoted !== undefined) return quoted;
    if (take(/\{(?!\{)/y)) return fields(/\}/y, depth + 1);
    if (take(/\[/y)) {
      const items: Value[] = [];
      for (; !take(/\]/y); take(/,/y)) items.push(value(depth + 1));
      return items;
    }
    const word = take(WORD)?.[0] ?? expected('a value');
    // A parameter's type, as in range(1..5) = 3. Its default is all that matters here.
    const isType = take(/(?<=\w)\([^)]*\)/y) !== undefined;
    if (take(/=/y)) return { default: value(depth + 1) };
    if (isType) return {};
    return /^(?:true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?)$/.test(word) ? (JSON.parse(word) as Value) : word;
  }

  function fields(closer: RegExp, depth: number): Fields {
    const [entries, texts, items] = [new Map<string, Value>(), [] as string[], [] as Value[]];
    for (; !take(closer); take(/,/y)) {
      const directive = take(/@(header|use)\b(.*)/y);
      if (directive) entries.set(`@${directive[1] ?? ''} ${directive[2]?.trim() ?? ''}`, null);
      else if (take(/-(?=\s|["'])/y)) items.push(value(depth));
      else {
        const isText = text.startsWith('"""', at);
        const key =
          string() ??
          take(/[\p{L}\p{N}_/.-]+/uy)?.[0] ??
          expected(`a key, a text or ${closer.source.slice(1)}`);
        const mark = isText ? undefined : take(/([?!]?)\s*:/y);
        if (mark) entries.set(mark[1] === '!' ? `${key}!` : key, value(depth));
        else if (/["']/.test(text.slice(0, at).trimEnd().slice(-1))) texts.push(key);
        else expected(`":" after ${key}`);
      }
    }
    return {
      ...Object.fromEntries(entries),
      ...(texts.length > 0 && { [TEXT]: texts.join('\n\n') }),
      ...(items.length > 0 && { [ITEMS]: items }),
    };
  }

  const statements: Statement[] = [];
  while (!take(/$/y)) {
    const word = take(/@([\w-]+)/y)?.[1] ?? expected('a block such as @identity');
    const start = line();
    if (word === 'inherit' || word === 'use') {
      const target = string() ?? take(/[^\s(]+/y)?.[0] ?? expected('a path');
      statements.push({ word, target, body: take(/\(/y) ? fields(/\)/y, 1) : {}, line: start });
      const alias = take(/as\s+([\w-]+)/y)?.[1];
      if (alias) statements.push({ word: 'as', target: alias, body: null, line: start });
    } else {
      const target =
        word === 'extend' || word === 'override' ? (take(/[\w./-]+/y)?.[0] ?? expected('a path')) : '';
      if (!take(/\{/y)) expected('"{"');
      const isValue = word === 'override' && take(/(?=\[|(?:[\d.]+|true|false)\s*\})/y);
      const body = isValue ? value(1) : fields(/\}/y, 1);
      if (isValue && !take(/\}/y)) expected('"}"');
      statements.push({ word, target, body, line: start });
    }
  }
  return statements;
}

function dedent(text: string): string {
  const indent = (text.match(/(?<=\n)[ \t]*(?=\S)/g) ?? []).reduce(
    (least, { length }) => Math.min(least, length),
    999,
  );
  return text.replace(new RegExp(`\\n[ \\t]{0,${indent}}`, 'g'), '\n').trim();
}
