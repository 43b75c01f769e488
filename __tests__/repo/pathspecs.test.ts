import path from 'node:path';
import { expect, it } from 'vitest';
import { pathspecsFor } from '../../src/repo/pathspecs.js';
import { createRepo } from '../support/repo.js';

const numbered = (count: number, pathOf: (n: number) => string) =>
  Array.from({ length: count }, (_, n) => pathOf(n));
const pathspecs = (wanted: string[], others: string[]) =>
  pathspecsFor([...wanted, ...others], new Set(wanted), path.extname);

it('takes a folder whole if nearly all its changes are wanted', () => {
  const code = numbered(20, (n) => `src/kiln/${n}.py`);
  expect(
    pathspecs([...code, 'setup.py'], ['src/kiln/py.typed', ...numbered(9, (n) => `tests/${n}.py`)]),
  ).toEqual(['./src', './setup.py']);
});

it('falls back on wildcards where there are too many paths to name', () => {
  const [code, tests] = [
    numbered(200, (n) => `packages/${n}/a.ts`),
    numbered(200, (n) => `packages/${n}/a.snap`),
  ];
  expect(pathspecs(code, tests)).toEqual(['./packages/*.ts']);
});

it.skipIf(process.platform === 'win32')('makes git find every wanted path, whatever it is called', () => {
  const wanted = [
    'app/[id]/page.ts',
    'app/[id]/b/c.ts',
    ':odd.ts',
    'a*/b.ts',
    'lib/a\\b.ts',
    'plot.R',
    'é/ü.ts',
  ];
  const others = ['app/i/page.ts', 'ab/b.ts', 'lib/logo.png'];
  const repo = createRepo();
  repo.commit(Object.fromEntries([...wanted, ...others].map((file) => [file, file])));
  const found = repo.git('log', '--name-only', '-z', '--format=', '--', ...pathspecs(wanted, others));
  expect(found.split('\0').filter(Boolean).sort()).toEqual(wanted.toSorted());
});
