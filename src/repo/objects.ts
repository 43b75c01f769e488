import type { ChildProcessWithoutNullStreams } from 'node:child_process';
import { Socket } from 'node:net';
import { LIMITS } from '../base/limits.js';
import { GitError, spawnGit, type GitOptions } from './git.js';

export type Blob = Buffer | 'missing' | 'too large';

interface Request {
  resolve(blob: Blob): void;
  reject(error: Error): void;
}

const IDLE_MILLISECONDS = 1000;

/**
 * Reads objects through one `git cat-file --batch`, with requests pipelined. It needs no closing:
 * an idle process does not keep Node alive, and ends by itself.
 */
export class ObjectReader {
  readonly #root: string;
  readonly #env: GitOptions['env'];
  #child: ChildProcessWithoutNullStreams | undefined;
  #idleTimer: NodeJS.Timeout | undefined;
  #unsent = '';
  #waiting: Request[] = [];
  #header = '';
  /** The object being received. `missing` counts the bytes still to come, with the line end after them. */
  #body: { bytes: Buffer | undefined; size: number; missing: number } | undefined;

  constructor(root: string, env?: GitOptions['env']) {
    this.#root = root;
    this.#env = env;
  }

  /** Ends the process now, for when the repository is about to be removed. */
  async close(): Promise<void> {
    const child = this.#child;
    if (!child) return;
    keepAlive(child, true);
    await new Promise((resolve) => child.once('close', resolve).stdin.end());
  }

  read(id: string): Promise<Blob> {
    return new Promise((resolve, reject) => {
      this.#waiting.push({ resolve, reject });
      if (this.#unsent === '') setImmediate(() => this.#send());
      this.#unsent += `${id}\n`;
    });
  }

  #send(): void {
    clearTimeout(this.#idleTimer);
    this.#child ??= this.#start();
    keepAlive(this.#child, true);
    this.#child.stdin.write(this.#unsent);
    this.#unsent = '';
  }

  #start(): ChildProcessWithoutNullStreams {
    const child = spawnGit(this.#root, ['cat-file', '--batch'], { env: this.#env });
    let stderr = '';
    const fail = (reason: string): void => {
      if (this.#child !== child) return;
      [this.#child, this.#body, this.#header] = [undefined, undefined, ''];
      for (const request of this.#waiting.splice(0)) request.reject(new GitError('cat-file', reason));
    };
    child.stdout.on('data', (chunk: Buffer) => this.#receive(chunk));
    child.stderr.on('data', (chunk: Buffer) => (stderr += chunk.toString()));
    child.on('error', (error) => fail(error.message));
    child.on('close', () => fail(stderr || 'it ended early'));
    return child;
  }

  #receive(chunk: Buffer): void {
    for (let at = 0; at < chunk.length;)
      at = this.#body ? this.#receiveBody(chunk, at) : this.#receiveHeader(chunk, at);
    if (this.#waiting.length === 0) this.#rest();
  }

  #receiveHeader(chunk: Buffer, at: number): number {
    const end = chunk.indexOf('\n', at);
    this.#header += chunk.toString('latin1', at, end === -1 ? chunk.length : end);
    if (end === -1) return chunk.length;

    const size = Number(/ (\d+)$/.exec(this.#header)?.[1]);
    this.#header = '';
    if (Number.isNaN(size)) this.#waiting.shift()?.resolve('missing');
    else
      this.#body = {
        bytes: size > LIMITS.fileBytes ? undefined : Buffer.allocUnsafe(size),
        size,
        missing: size + 1,
      };
    return end + 1;
  }

  #receiveBody(chunk: Buffer, at: number): number {
    const body = this.#body;
    if (!body) return at;
    const end = Math.min(chunk.length, at + body.missing);
    if (body.bytes) chunk.copy(body.bytes, body.size + 1 - body.missing, at, end);
    body.missing -= end - at;
    if (body.missing === 0) {
      this.#body = undefined;
      this.#waiting.shift()?.resolve(body.bytes ?? 'too large');
    }
    return end;
  }

  #rest(): void {
    const child = this.#child;
    if (!child) return;
    keepAlive(child, false);
    this.#idleTimer = setTimeout(() => {
      this.#child = undefined;
      child.stdin.end();
    }, IDLE_MILLISECONDS).unref();
  }
}

function keepAlive(child: ChildProcessWithoutNullStreams, alive: boolean): void {
  const pipes = [child.stdin, child.stdout, child.stderr].filter((pipe) => pipe instanceof Socket);
  for (const handle of [child, ...pipes]) {
    if (alive) handle.ref();
    else handle.unref();
  }
}
