import { describe, expect, it } from 'vitest';
import { DEFAULT_CONFIG } from '../../src/config/defaults.js';
import { configSchema } from '../../src/config/schema.js';
import { createRepo, docgate, places } from '../support/repo.js';

const BROKEN = '[a](missing.md)\n';
const severities = async (repo: any, ...args: string[]) =>
  (await repo.check(...args)).findings.map(({ file, severity }: any) => `${file} ${severity}`);

it('spells out the defaults exactly as the schema has them', () => {
  expect(DEFAULT_CONFIG).toEqual(configSchema.parse({}));
});

it.each([
  ['stric: true\n', '.docgate.yml:1:1: unknown key "stric"\nDid you mean "strict"?'],
  ['coverage:\n  minimum: 120\n', '.docgate.yml:2:3: coverage.minimum must be at most 100'],
  [
    'rules:\n  link/missing-ancor: off\n',
    ':2:3: unknown rule "link/missing-ancor"\nDid you mean "link/missing-anchor"?',
  ],
  [
    'rules:\n  table/allowed-values: { colum: A, values: [a] }\n',
    'unknown key "colum" in rules.table/allowed-values\nDid you mean "column"?',
  ],
  ['overrides:\n  - files: a/\n    rules: { nope/rule: off }\n', ':3:14: unknown rule "nope/rule"'],
  ['rules:\n  stale/name: { until: 2030-01-01 }\n', 'needs the "severity"'],
  ['rules:\n  stale/name: { severity: off, until: soon }\n', 'YYYY-MM-DD'],
  ['include: [\n', 'invalid YAML'],
])('refuses %j with its place', async (config, message) => {
  const { code, stderr } = await createRepo({ '.docgate.yml': config }).run('check');
  expect([code, stderr]).toEqual([2, expect.stringContaining(message)]);
});

describe('overrides', () => {
  it('grade a rule by path, and the last that matches decides', async () => {
    const repo = createRepo({
      '.docgate.yml':
        'overrides:\n  - { files: old/, rules: { link/missing-target: warning } }\n  - { files: old/dead/, rules: { link/missing-target: off } }\n',
      'a.md': BROKEN,
      'old/b.md': BROKEN,
      'old/dead/c.md': BROKEN,
    });
    expect(await severities(repo)).toEqual(['a.md error', 'old/b.md warning']);
  });

  it('give a rule other options, or turn it on, for some paths only', async () => {
    const repo = createRepo({
      '.docgate.yml':
        'rules:\n  file/max-lines: { max: 1 }\noverrides:\n  - { files: long/, rules: { file/max-lines: { max: 5 }, style/alt-text: error } }\n',
      'a.md': '![](a.md)\n\nTwo.\n',
      'long/b.md': '![](b.md)\n\nTwo.\n',
    });
    expect((await repo.check()).findings.map(({ rule, file }) => `${rule} ${file}`)).toEqual([
      'file/max-lines a.md',
      'style/alt-text long/b.md',
    ]);
  });
});

describe('an exception', () => {
  const repoUntil = (until: string) =>
    createRepo({
      '.docgate.yml': `rules:\n  link/missing-target: { severity: notice, reason: Moving house, until: ${until} }\n`,
      'a.md': BROKEN,
    });

  it('holds through its last day', async () => {
    expect(await severities(repoUntil(new Date(Date.now() + 60_000).toISOString().slice(0, 10)))).toEqual([
      'a.md notice',
    ]);
  });

  it('then ends by itself, and the audit says so', async () => {
    const repo = repoUntil('2020-01-01');
    expect(await severities(repo)).toEqual(['a.md error']);
    expect((await repo.json('audit')).exceptions).toMatchObject([
      { rule: 'link/missing-target', line: 2, expired: true },
    ]);
  });
});

describe('the personal config', () => {
  const files = {
    '.gitignore': '.docgate.local.yml\n',
    '.docgate.local.yml': 'rules: { link/missing-target: off }\n',
    'a.md': BROKEN,
  };

  it('goes on top, except in CI', async () => {
    const repo = createRepo(files);
    expect((await repo.run('check')).code).toBe(0);
    expect((await docgate(repo.root, ['check'], { env: { CI: 'true' } })).code).toBe(1);
  });

  it('is ignored once it is committed', async () => {
    const repo = createRepo();
    repo.commit({ ...files, '.gitignore': '' });
    expect(places(await repo.check())).toEqual([
      'config/ignored-setting .docgate.local.yml:1',
      'link/missing-target a.md:1',
    ]);
  });

  it('alone may extend a library in the home folder', async () => {
    const home = createRepo({ 'library/docgate.yml': 'strict: true\n' });
    const strictWith = (file: string) =>
      docgate(createRepo({ [file]: 'extends: ~/library\n' }).root, ['config', 'get', 'strict'], {
        env: { HOME: home.root },
      });
    expect((await strictWith('.docgate.local.yml')).stdout).toBe('true\n');
    expect((await strictWith('.docgate.yml')).stderr).toContain('only .docgate.local.yml can extend');
  });
});

describe('docgate config', () => {
  it('sets a key and keeps the comments', async () => {
    const repo = createRepo({
      '.docgate.yml': '# Ours\r\nstrict: false # for now\r\nrules:\r\n  stale/name: error\r\n',
    });
    await repo.run('config', 'set', 'strict', 'true');
    await repo.run('config', 'set', 'rules.stale/name.files', 'docs/');
    await repo.run('config', 'set', 'exclude', '[a/, b/]');
    expect(repo.read('.docgate.yml')).toBe(
      '# Ours\r\nstrict: true # for now\r\nrules:\r\n  stale/name:\r\n    severity: error\r\n    files: docs/\r\nexclude: [a/, b/]\r\n',
    );
  });

  it.each([
    ['stric', 'true'],
    ['strict', 'maybe'],
    ['rules.no/such', 'off'],
  ])('writes nothing for %s: %s', async (key, value) => {
    const repo = createRepo({ '.docgate.yml': 'gate: all\n' });
    expect((await repo.run('config', 'set', key, value)).code).toBe(2);
    expect(repo.read('.docgate.yml')).toBe('gate: all\n');
  });

  it('lists each value with the file that it came from', async () => {
    const repo = createRepo({
      '.docgate.yml': 'extends: [./base.yml]\nexclude: [b/]\ngate: all\n',
      'base.yml': 'gate: changed\nstrict: true\nexclude: a/\n',
    });
    const { values } = await repo.json('config', 'list');
    const from = Object.fromEntries(values.map(({ key, file, value }: any) => [key, [value, file]]));
    expect(from).toMatchObject({
      gate: ['all', '.docgate.yml'],
      strict: [true, 'base.yml'],
      'exclude[0]': ['a/', 'base.yml'],
      'exclude[1]': ['b/', '.docgate.yml'],
      'verify.timeout': [30, undefined],
    });
  });

  it('keeps a personal config out of git', async () => {
    const repo = createRepo();
    await repo.run('config', 'set', '--local', 'strict', 'true');
    expect([repo.read('.docgate.local.yml'), repo.git('status', '--porcelain')]).toEqual([
      'strict: true\n',
      '',
    ]);
  });
});
