// The root of the bundle. Each file that scripts/build.js puts in dist/ calls one of these.

/** Left alone, V8 lets the heap grow to four times what is live. A short run is over before that matters. */
function keepHeapSmall(): void {
  setTimeout(
    () => void import('node:v8').then((v8) => v8.setFlagsFromString('--heap-growing-percent=25')),
    700,
  ).unref();
}

export async function cli(): Promise<void> {
  keepHeapSmall();
  await (await import('./cli/main.js')).main();
}

export async function action(): Promise<void> {
  keepHeapSmall();
  await (await import('./action/main.js')).main();
}

export async function worker(): Promise<void> {
  (await import('./markdown/threads.js')).serveParser();
}

export function library(): Promise<unknown> {
  return import('./index.js');
}
