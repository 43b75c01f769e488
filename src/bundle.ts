// The root of the bundle. Each file that scripts/build.js puts in dist/ calls one of these.
import 'node:child_process'; // Every run starts git; see tuneRuntime.
import { keepCompiledCode } from './compile-cache.js';
import { tuneRuntime } from './runtime.js';

export async function cli(): Promise<void> {
  // In this order, since compiled code is good only for the flags that it was made under.
  tuneRuntime();
  keepCompiledCode();
  await (await import('./cli/main.js')).main();
}

/** It keeps no compiled code, since most runners are used once. */
export async function action(): Promise<void> {
  const { main } = await import('./action/main.js');
  tuneRuntime();
  await main();
}

export async function worker(): Promise<void> {
  const threads = await import('node:worker_threads');
  if (threads.workerData === 'code') (await import('./surface/thread.js')).serveCode();
  else (await import('./markdown/threads.js')).serveParser();
}

export function library(): Promise<unknown> {
  return import('./index.js');
}
