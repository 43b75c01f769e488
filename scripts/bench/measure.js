import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';

const TIME = '/usr/bin/time';

/** Runs a command to its end and gives its standard error. One that breaks must not pass for a fast one. */
async function run({ argv: [file, ...args], cwd, env, exits = [0, 1] }) {
  const child = spawn(file, args, {
    cwd,
    // With extra certificates Node takes 40 ms longer to start, and nothing here uses the network.
    env: { ...process.env, NODE_EXTRA_CA_CERTS: undefined, ...env },
    stdio: ['ignore', 'ignore', 'pipe'],
  });
  let stderr = '';
  child.stderr.on('data', (chunk) => (stderr = `${stderr}${chunk}`.slice(-4000)));
  const [status] = await once(child, 'close');
  if (!exits.includes(status))
    throw new Error(`${[file, ...args].join(' ')} exited with ${status}\n${stderr}`);
  return stderr;
}

export async function time(command) {
  if (typeof command === 'function') return command();
  const start = performance.now();
  await run(command);
  return performance.now() - start;
}

/** The peak resident memory of the command's largest process, where the system's `time` can tell. */
export async function peakMegabytes(command) {
  if (typeof command === 'function' || !fs.existsSync(TIME)) return undefined;
  const [flags, pattern, unit] =
    process.platform === 'darwin'
      ? [['-l'], /(\d+) +maximum resident/, 1]
      : [['-f', 'peak %M'], /peak (\d+)\s*$/, 1024];
  const stderr = await run({ ...command, argv: [TIME, ...flags, ...command.argv] });
  return (Number(pattern.exec(stderr)?.[1]) * unit) / 1e6;
}

/** Both figures from one run. */
export async function timeAndPeak(command) {
  const start = performance.now();
  const megabytes = await peakMegabytes(command);
  return {
    megabytes,
    milliseconds: megabytes === undefined ? await time(command) : performance.now() - start,
  };
}

export function median(numbers) {
  const sorted = numbers.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}
