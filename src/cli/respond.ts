import { printable } from '../base/wording.js';
import { formatJson } from '../report/json.js';
import type { Io } from './io.js';

/** Prints the result of a command whose text form is a few plain lines. */
export function respond(io: Io, format: 'text' | 'json', value: object, lines: readonly string[]): void {
  io.stdout.write(
    format === 'json'
      ? formatJson({ version: 1, ...value })
      : lines.map((line) => `${printable(line)}\n`).join(''),
  );
}
