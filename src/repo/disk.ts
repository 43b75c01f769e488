import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import { dirname, join } from 'node:path';
import { UserError } from '../base/errors.js';
import { ancestorsOf, joinInside } from '../base/paths.js';

/** The absolute path of a repository path that is safe to touch: inside `root`, outside `.git`, through no symlink. */
export function confinedPath(root: string, path: string): string {
  const inside = /^(?:\/|[a-z]:)/i.test(path) ? undefined : joinInside(path.replaceAll('\\', '/'));
  if (!inside || /(?:^|\/)\.git(?:\/|$)/i.test(inside))
    throw new UserError(`${path} is outside the work tree`);
  const symlink = [inside, ...ancestorsOf(inside).slice(0, -1)]
    .reverse()
    .find((step) => fs.lstatSync(join(root, step), { throwIfNoEntry: false })?.isSymbolicLink());
  if (symlink !== undefined) {
    throw new UserError(`${symlink} is a symlink, which docgate does not go through`, {
      hint: 'Replace it with a real file or folder.',
    });
  }
  return join(root, inside);
}

/** A file of the work tree whether or not git ignores it, as personal files are. Undefined when absent. */
export function readFromDisk(root: string, path: string): Buffer | undefined {
  const absolute = confinedPath(root, path);
  return fs.statSync(absolute, { throwIfNoEntry: false })?.isFile() ? fs.readFileSync(absolute) : undefined;
}

/** Writes all of the file or none of it, keeps its permissions, and makes its folders. */
export function writeAtomically(root: string, path: string, content: string | Buffer): void {
  const absolute = confinedPath(root, path);
  const temporary = join(dirname(absolute), `.docgate-${randomUUID()}.tmp`);
  fs.mkdirSync(dirname(absolute), { recursive: true });
  try {
    fs.writeFileSync(temporary, content, {
      flag: 'wx',
      mode: fs.statSync(absolute, { throwIfNoEntry: false })?.mode,
    });
    fs.renameSync(temporary, absolute);
  } finally {
    fs.rmSync(temporary, { force: true });
  }
}
