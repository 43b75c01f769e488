import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** The folder of the running code: the bundle's, or this module's when run from source. */
export const CODE_FOLDER: string = __dirname;

export const IS_BUNDLED: boolean = existsSync(join(CODE_FOLDER, 'bundle.js'));

/** A file that ships with docgate, such as a bundled profile. */
export function installedPath(...segments: string[]): string {
  const parent = dirname(CODE_FOLDER);
  return join(IS_BUNDLED ? parent : dirname(parent), ...segments);
}

export function installedVersion(): string {
  return (JSON.parse(readFileSync(installedPath('package.json'), 'utf8')) as { version: string }).version;
}
