import { expect, it } from 'vitest';
import { createChange, type Files } from '../support/repo.js';

const DOCS = { 'README.md': '# A\n', 'docs/api.md': '# API\n', 'src/api.ts': 'export const a = 1;\n' };
const CODE = { 'src/api.ts': 'export const a = 2;\n' };

async function loosened(before: string, after: string, change: Files = {}, base: Files = {}) {
  const repo = createChange(
    { ...DOCS, '.docgate.yml': before, ...base },
    { '.docgate.yml': after, ...change },
  );
  const { findings } = await repo.check('--base', 'main');
  return findings
    .filter(({ rule }) => rule.startsWith('policy/'))
    .map(({ severity, message }) => `${severity}: ${message}`);
}

it.each([
  ['', 'rules: { link/missing-target: warning }', 'link/missing-target is lowered from error to warning'],
  [
    '',
    'rules: { link/missing-target: { files: docs/ } }',
    'link/missing-target is lowered from error to off for README.md',
  ],
  [
    '',
    'overrides: [{ files: docs/, rules: { link/missing-anchor: { severity: off, reason: Old } } }]',
    'link/missing-anchor is lowered from error to off for docs/api.md: Old',
  ],
  ['', 'rules: { link/missing-target: { ignore: ["**"] } }', 'link/missing-target now lets ** through'],
  ['rules: { style/alt-text: error }', '', 'style/alt-text is lowered from error to off'],
  ['', 'exclude: [docs/]', 'exclude gains docs/, so docs/api.md will not be checked'],
  ['', 'include: [docs/]', 'The set of documents is narrower, so README.md will not be checked'],
  [
    'coverage: { minimum: 1 }',
    'coverage: { minimum: 1, exclude: [src/] }',
    'Coverage no longer counts src/api.ts',
  ],
  ['coverage: { minimum: 80 }', 'coverage: { minimum: 8 }', 'coverage.minimum goes from 80 to 8'],
])('says what changing %j to %j loosens', async (before, after, message) => {
  expect(await loosened(before, after)).toEqual([`warning: ${message}`]);
});

it('says nothing of a stricter config', async () => {
  expect(await loosened('exclude: [docs/]', 'strict: true\nrules: { stale/name: error }')).toEqual([]);
});

it('cannot be switched off by the change that it reports', async () => {
  expect(await loosened('', 'rules: { policy/lowered-severity: off }')).toEqual([
    'warning: policy/lowered-severity is lowered from warning to off',
  ]);
});

it('still gates a change that turns strict off', async () => {
  expect(await loosened('strict: true', 'strict: false')).toEqual(['error: strict goes from true to false']);
});

it('sees a loosening in an extended file', async () => {
  expect(
    await loosened(
      'extends: ./a.yml',
      'extends: ./a.yml',
      { 'a.yml': 'gate: introduced' },
      { 'a.yml': 'gate: all' },
    ),
  ).toHaveLength(1);
});

it('reports a dropped claim, whatever the doc suppresses, but not one that moved', async () => {
  const claim = '# API\n\n## Paths\n\n- src/\n';
  const dropped = ['warning: docs/api.md no longer claims src/api.ts, which this change also edits'];
  expect(await loosened('map: [{ docs: docs/api.md, code: src/ }]', '', CODE)).toEqual(dropped);
  expect(
    await loosened(
      '',
      '',
      { ...CODE, 'docs/api.md': '<!-- docgate-disable-file -->\n' },
      { 'docs/api.md': claim },
    ),
  ).toEqual(dropped);
  expect(
    await loosened(
      '',
      '',
      { ...CODE, 'docs/api.md': '# API\n', 'README.md': claim },
      { 'docs/api.md': claim },
    ),
  ).toEqual([]);
});

it('lets a change repair a broken config, and says that it was not compared', async () => {
  const report = await createChange({ ...DOCS, '.docgate.yml': 'nope: 1' }, { '.docgate.yml': '' }).check(
    '--base',
    'main',
  );
  expect([report.passed, report.notes]).toEqual([true, [expect.stringContaining('was not compared')]]);
});
