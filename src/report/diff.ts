import { createTwoFilesPatch } from 'diff';
import { maskCredentials } from '../base/credentials.js';
import { decodeText } from '../base/decode.js';
import { printable } from '../base/wording.js';

/** A unified diff of one file. Undefined stands for a file that is not there. */
export function formatDiff(path: string, before: Buffer | undefined, after: Buffer | undefined): string {
  const [old, next] = [before, after].map((bytes) => (bytes ? decodeText(bytes) : ''));
  if (old === undefined || next === undefined) return `${printable(`Binary file ${path} differs`)}\n`;
  const patch = createTwoFilesPatch(
    before ? `a/${path}` : '/dev/null',
    after ? `b/${path}` : '/dev/null',
    old,
    next,
    undefined,
    undefined,
    { context: 3 },
  );
  return maskCredentials(patch.replace(/^=+\n/, '')).replace(/[^\t\n]+/g, printable);
}
