import { valueAt } from './collections.js';

/** A place in a file. Lines and columns start at 1. */
export interface Place {
  file: string;
  line?: number;
  column?: number;
}

/** Something the user can put right. Entrances print it without a stack trace and exit with 2. */
export class UserError extends Error {
  readonly place: Place | undefined;
  /** What to do about it. */
  readonly hint: string | undefined;

  constructor(message: string, details: { place?: Place; hint?: string } = {}) {
    super(message);
    this.place = details.place;
    this.hint = details.hint;
  }
}

/** One file cannot be read or parsed. A check reports it and goes on with the others. */
export class UnreadableError extends UserError {
  constructor(
    readonly file: string,
    readonly reason: string,
    hint?: string,
  ) {
    super(`${file} ${reason}`, { hint });
  }
}

/** The result of `work`, or `fallback` when a file it needs is unreadable. */
export async function unlessUnreadable<T, F>(work: Promise<T>, fallback: F): Promise<T | F> {
  try {
    return await work;
  } catch (error) {
    if (error instanceof UnreadableError) return fallback;
    throw error;
  }
}

/** The same for any fault of the user's. */
export async function unlessUserError<T, F>(work: Promise<T>, fallback: F): Promise<T | F> {
  try {
    return await work;
  } catch (error) {
    if (error instanceof UserError) return fallback;
    throw error;
  }
}

export function formatPlace({ file, line, column }: Place): string {
  return [file, line, line && column].filter(Boolean).join(':');
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** The `code` of a system error, such as `ENOENT`. */
export function codeOf(error: unknown): string | undefined {
  // One from a vm context is no instance of this context's Error.
  const code = valueAt(error, ['code']);
  return typeof code === 'string' ? code : undefined;
}

/** An error as the user should read it. Only a fault of ours shows a stack. */
export function describeError(error: unknown): string {
  if (error instanceof UserError) {
    const where = error.place ? `${formatPlace(error.place)}: ` : '';
    return `${where}${error.message}${error.hint ? `\n${error.hint}` : ''}`;
  }
  if (error instanceof Error && 'syscall' in error) return error.message;
  return `internal error, please report it: ${error instanceof Error ? String(error.stack) : String(error)}`;
}
