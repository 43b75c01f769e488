// The root of the bundle. Each file that scripts/build.js puts in dist/ calls one of these.

export async function cli(): Promise<void> {
  await (await import('./cli/main.js')).main();
}

export async function action(): Promise<void> {
  await (await import('./action/main.js')).main();
}

export async function worker(): Promise<void> {
  (await import('./markdown/threads.js')).serveParser();
}

export function library(): Promise<unknown> {
  return import('./index.js');
}
