import type { Environment } from '../base/environment.js';
import { describeError } from '../base/errors.js';
import { printable } from '../base/wording.js';

/** The outside world, as a command sees it. Tests pass their own. */
export interface Io {
  cwd: string;
  env: Environment;
  stdin: NodeJS.ReadableStream & { isTTY?: boolean };
  stdout: Output;
  stderr: Output;
  /** Ends a command that would run for ever. */
  signal?: AbortSignal;
}

export interface Output {
  write(text: string): unknown;
  isTTY?: boolean;
  columns?: number;
}

/** 0: passed. 1: the gate failed. 2, for "could not run", comes from throwing a `UserError`. */
export type ExitCode = 0 | 1;

/** Does the work of a command. `operands` are its positional arguments. */
export type Handler<Flags> = (operands: string[], flags: Flags, io: Io) => Promise<ExitCode>;

export function printError(io: Io, error: unknown): void {
  io.stderr.write(`docgate: ${describeError(error).split('\n').map(printable).join('\n')}\n`);
}
