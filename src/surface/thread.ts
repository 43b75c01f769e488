import { existsSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { parentPort, Worker } from 'node:worker_threads';
import { nextTurn } from '../base/collections.js';
import { CODE_FOLDER } from '../base/installation.js';
import type { Reading } from './item.js';
import { readCode } from './read.js';
import type { Audience } from './scope.js';

// Parsing is most of an audit, so a second thread shares it. Each file is offered to both threads, and the first that
// is free takes it. Both run `readCode`, so it makes no difference which.

interface Job {
  path: string;
  text: string;
  audience: Audience;
  /** Memory that the threads share: 0 until one of them has taken the job. */
  taken: Int32Array;
}

/** Gives nothing where the job was taken before its turn, or the thread has failed. */
type Ask = (job: Job) => Promise<Reading | undefined>;

/** With fewer files, a thread costs more to start than it saves. */
const LEAST_FILES = 40;
const IDLE_MILLISECONDS = 10_000;
const THREAD_LIMITS = {
  // About that of the main thread, so that the same files are too deeply nested for both.
  stackSizeMb: 1.2,
  // It keeps nothing from one file to the next.
  maxYoungGenerationSizeMb: 24,
};

let askThread: Ask | undefined;
let ownWork: Promise<unknown> = Promise.resolve();

/** Starts the second thread if it is worth it. It needs no closing: when idle it lets Node end, and soon ends itself. */
export function expectFiles(count: number): void {
  const script = join(CODE_FOLDER, 'worker.js');
  if (askThread || count < LEAST_FILES || availableParallelism() < 2 || !existsSync(script)) return;
  try {
    askThread = startThread(script);
  } catch {
    // Node may be run without the permission to start threads.
  }
}

export async function readOnEitherThread(path: string, text: string, audience: Audience): Promise<Reading> {
  const readHere = (): Promise<Reading> => readCode(path, text, audience);
  if (!askThread) return readHere();

  const job = { path, text, audience, taken: new Int32Array(new SharedArrayBuffer(4)) };
  const theirs = askThread(job);
  const ours = ownWork.then(nextTurn).then(() => (take(job) ? readHere() : undefined));
  ownWork = ours.catch(() => undefined);
  return (await ours) ?? (await theirs) ?? readHere();
}

function take({ taken }: Job): boolean {
  return Atomics.exchange(taken, 0, 1) === 0;
}

function startThread(script: string): Ask {
  const worker = new Worker(script, { workerData: 'code', resourceLimits: THREAD_LIMITS });
  /** The thread answers in the order in which it was asked. */
  const waiting: ((reading?: Reading) => void)[] = [];
  let idleTimer: NodeJS.Timeout | undefined;

  const ask: Ask = (job) => {
    clearTimeout(idleTimer);
    worker.ref();
    worker.postMessage(job);
    return new Promise((resolve) => waiting.push(resolve));
  };
  const end = (): void => {
    if (askThread === ask) askThread = undefined;
    for (const answer of waiting.splice(0)) answer();
    void worker.terminate();
  };
  const rest = (): void => {
    worker.unref();
    idleTimer = setTimeout(end, IDLE_MILLISECONDS).unref();
  };

  worker.on('message', (reading: Reading | undefined) => {
    waiting.shift()?.(reading);
    if (waiting.length === 0) rest();
  });
  // What made the thread fail is met again, and reported, when the main thread reads that file.
  worker.on('error', end).on('messageerror', end);
  rest();
  return ask;
}

/** The body of the second thread. */
export function serveCode(): void {
  parentPort?.on('message', (job: Job) => {
    ownWork = ownWork.then(async () =>
      parentPort?.postMessage(take(job) ? await readCode(job.path, job.text, job.audience) : undefined),
    );
  });
}
