// The root of the bundle. Each file that scripts/build.js puts in dist/ calls one of these.
import { tuneRuntime } from './runtime.js';

export async function cli(): Promise<void> {
  tuneRuntime();
  await (await import('./cli/main.js')).main();
}

export async function action(): Promise<void> {
  tuneRuntime();
  await (await import('./action/main.js')).main();
}

export async function worker(): Promise<void> {
  (await import('./markdown/threads.js')).serveParser();
}

export function library(): Promise<unknown> {
  return import('./index.js');
}
