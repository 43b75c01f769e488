import { setFlagsFromString } from 'node:v8';

/** Most runs are over by then. */
const SHORT_RUN_MILLISECONDS = 700;
/** The newest V8 that is known to have the flags below. One that lacked a flag would complain of it. */
const NEWEST_V8 = 13;

/** V8 is set up for servers. A short run never earns back what those spend on warming up. */
const AT_FIRST = [
  '--no-opt',
  '--semi-space-growth-factor=1',
  // Waking the helping threads costs more than they save, in a long run too.
  '--no-parallel-scavenge',
  // Or a pattern is compiled twice. `--no-regexp-tier-up` would crash on the patterns that were compiled before it.
  '--regexp-tier-up-ticks=0',
  // Of the grammars' WebAssembly, only the very hottest functions are worth optimizing.
  '--wasm-tiering-budget=100000000',
];
const LATER_ON_NODE_20 = [
  '--wasm-tiering-budget=2000000',
  // It has only its slowest optimizer, and spends more time in it than the lukewarm functions win back.
  '--interrupt-budget=500000',
];
/** A newer V8 takes hundreds of megabytes to optimize a grammar's lexer, and wins little by it. */
const LATER_ON_NEWER_NODES = ['--no-wasm-dynamic-tiering', '--no-wasm-tier-up'];
/** A long run does earn back its warming up. Left alone, it would let the heap grow to four times what is live. */
const LATER = [
  '--opt',
  '--semi-space-growth-factor=16',
  '--heap-growing-percent=50',
  ...(process.versions.v8.startsWith('11.3.') ? LATER_ON_NODE_20 : LATER_ON_NEWER_NODES),
];

let untilLongRun: NodeJS.Timeout | undefined;

/**
 * For a process that is all docgate's, so not for the library. Node's own modules load more slowly once a flag has
 * changed, so those that every run needs should be loaded by now.
 */
export function tuneRuntime(): void {
  // Left alone, Node takes the heap apart before it ends. On Windows a forced exit soon after a fetch can abort it (nodejs/node#56645).
  if (process.platform !== 'win32') process.once('beforeExit', () => process.exit());
  if (parseInt(process.versions.v8) > NEWEST_V8) return;

  setFlagsFromString(AT_FIRST.join(' '));
  untilLongRun = setTimeout(expectLongRun, SHORT_RUN_MILLISECONDS).unref();
}

/** For work that is known to take long. It does nothing unless `tuneRuntime` has set V8 up for a short run. */
export function expectLongRun(): void {
  if (!untilLongRun) return;
  clearTimeout(untilLongRun);
  untilLongRun = undefined;
  setFlagsFromString(LATER.join(' '));
}
