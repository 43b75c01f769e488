import { expect, it } from 'vitest';
import { createRepo, places } from '../../support/repo.js';

const withCheck = (check: object, files = {}, severity = 'MUST') =>
  createRepo({
    '.docgate.yml': '# Ours\nextends: [./pack.yaml]\n',
    'pack.yaml': JSON.stringify({
      id: 'packs/base/hygiene',
      version: '1.0.0',
      rules: [{ id: 'rule', severity, check, autofix: { hint: 'Mend it' } }],
    }),
    ...files,
  });

it.each<[string, object, object, string[]]>([
  ['file_presence', { pattern: 'SECURITY.md' }, {}, ['pack.yaml:1']],
  ['file_presence', { pattern: '**/.env', must_exist: false }, { 'a/.env': '' }, ['a/.env:1']],
  [
    'path_convention',
    { pattern: 'src/**', convention: 'kebab-case' },
    { 'src/a-b.test.ts': '', 'src/aB.ts': '' },
    ['src/aB.ts:1'],
  ],
  [
    'path_convention',
    { include: ['src/**'], pattern: '\\.ts$' },
    { 'src/a.ts': '', 'src/b.js': '' },
    ['src/b.js:1'],
  ],
  [
    'manifest_policy',
    { manifest: 'package.json' },
    { 'package.json': '{"dependencies": {\n"a": "1.2.3",\n"b": "^1.0.0"}}' },
    ['package.json:3'],
  ],
  ['manifest_policy', { lockfile: 'yarn.lock' }, { 'package.json': '{}' }, ['package.json:1']],
  [
    'regex',
    { include: ['src/'], pattern: 'TODO', allow: false },
    { 'src/a.ts': 'a\n// TODO\n' },
    ['src/a.ts:2'],
  ],
  [
    'regex',
    { include: ['src/'], pattern: '^// SPDX', allow: true },
    { 'src/a.ts': '// SPDX\n', 'src/b.ts': '' },
    ['src/b.ts:1'],
  ],
])('runs %s with %j', async (type, inputs, files, found) => {
  expect(places(await withCheck({ type, inputs }, files).check())).toEqual(
    found.map((place) => `hygiene/rule ${place}`),
  );
});

it.each([
  ['MUST', 'error'],
  ['SHOULD', 'warning'],
  ['MAY', 'notice'],
])('reports a %s as %s, with its evidence and hint', async (level, severity) => {
  const { findings } = await withCheck(
    { type: 'file_presence', inputs: { pattern: 'LICENSE' }, evidence: 'No licence' },
    {},
    level,
  ).check();
  expect(findings).toMatchObject([
    { severity, message: 'No licence: no file matches LICENSE', hint: 'Mend it' },
  ]);
});

it('runs a command only under verify', async () => {
  const repo = withCheck({
    type: 'command_runner',
    inputs: { command: 'touch ran; exit 3', expect_exit_code: 3 },
  });
  await repo.check();
  expect(repo.exists('ran')).toBe(false);
  expect([(await repo.run('verify')).code, repo.exists('ran')]).toEqual([0, true]);
});
