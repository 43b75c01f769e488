import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { expect, it } from 'vitest';
import { BUNDLE, folderAt, scratchFolder } from '../support/repo.js';

const project = folderAt(scratchFolder());
project.write({
  ...Object.fromEntries(
    Array.from({ length: 50 }, (_, n) => [
      `kiln/part${n}.py`,
      `def fire_${n}(cone=${n}, *, fuel="gas"):\n    pass\n`,
    ]),
  ),
  'kiln/broken.py': 'def fire(:\n',
  'kiln/deep.py': `CONES = ${'['.repeat(20_000)}${']'.repeat(20_000)}\n`,
});
// From its source, docgate has no second thread.
const expected = await project.json('surface', '--all');

/** Lists the surface with the bundle, on two cores, after running some code in each thread. */
function listWith({ onMain = '', onSecond = '' }) {
  const setUp = folderAt(scratchFolder());
  setUp.write({
    'preload.cjs': `const threads = require('node:worker_threads');
      require('node:os').availableParallelism = () => 2;
      if (threads.isMainThread) { ${onMain} } else { ${onSecond} }`,
  });
  const args = ['--require', setUp.path('preload.cjs'), path.join(BUNDLE, 'cli.js'), 'surface', '--all'];
  const { stdout, stderr } = spawnSync(process.execPath, [...args, '--format', 'json'], {
    cwd: project.root,
    encoding: 'utf8',
  });
  return { listing: JSON.parse(stdout), stderr };
}

const LEAVES_EVERY_FILE = 'Atomics.exchange = () => 1;';

it('reads the same on the second thread as on the first', () => {
  const { listing, stderr } = listWith({
    onMain: LEAVES_EVERY_FILE,
    onSecond: `const send = threads.parentPort.postMessage.bind(threads.parentPort);
      threads.parentPort.postMessage = (reading) => (require('node:fs').writeSync(2, '.'), send(reading));`,
  });
  expect(expected.unknown).toHaveLength(2);
  expect(listing).toEqual(expected);
  expect(stderr).toBe('.'.repeat(52));
});

it.each([
  ['fails', { onMain: LEAVES_EVERY_FILE, onSecond: 'Atomics.exchange = () => { throw new Error(); };' }],
  ['may not be started', { onMain: 'threads.Worker = function () { throw new Error(); };' }],
])('loses nothing when the second thread %s', (_, code) => {
  expect(listWith(code)).toEqual({ listing: expected, stderr: '' });
});
