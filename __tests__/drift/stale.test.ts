import { expect, it } from 'vitest';
import { createChange, type Files } from '../support/repo.js';

const stale = async (base: Files, change: Files) =>
  (await createChange(base, change).check('--base', 'main')).findings.filter(({ rule }) =>
    rule.startsWith('stale/'),
  );

const PYTHON = { 'pool.py': 'def connect(host, max_keepalive=5):\n    return host\n' };
const RENAMED = { 'pool.py': 'def connect(host, max_idle_count=5):\n    return host\n' };
const DOC = 'Set `max_keepalive` to tune it.\n';

it('reports a lost name on its line, with its cause and its successor', async () => {
  expect(await stale({ ...PYTHON, 'guide.md': `# Guide\n\n${DOC}` }, RENAMED)).toMatchObject([
    {
      rule: 'stale/name',
      line: 3,
      message: expect.stringContaining('max_keepalive'),
      cause: { file: 'pool.py', line: 1 },
      hint: expect.stringContaining('max_idle_count'),
    },
  ]);
});

it.each<[string, Files, Files]>([
  [
    'a flag',
    { 'cli.js': "program.option('--use-color');", 'a.md': '```sh\ntool --use-color\n```' },
    { 'cli.js': '' },
  ],
  [
    'a variable',
    { 'main.go': 'package main\nvar a = os.Getenv("APP_PORT")', 'AGENTS.md': 'Set `APP_PORT`.' },
    { 'main.go': 'package main' },
  ],
  ['a path', { 'src/old.ts': 'a', 'a.md': 'Edit `src/old.ts`.' }, { 'src/old.ts': null }],
  [
    'a script',
    { 'package.json': '{"scripts": {"lint": "a"}}', 'CONTRIBUTING.md': 'Run `npm run lint`.' },
    { 'package.json': '{}' },
  ],
  [
    'a make target',
    { Makefile: 'docs:\n\ta\nall:\n', 'CONTRIBUTING.md': 'Run `make docs`.' },
    { Makefile: 'all:\n' },
  ],
  ['a snippet', { 'a.js': 'one();\n', 'a.md': '```js snippet=a.js\none();\n```' }, { 'a.js': 'two();\n' }],
  [
    'an option',
    { 'a.js': 'export function pool({ maxIdle = 1 }) {}', 'a.md': 'Set `maxIdle`.' },
    { 'a.js': 'export function pool() {}' },
  ],
])('reports %s', async (_, base, change) => {
  expect(await stale(base, change)).toHaveLength(1);
});

it.each<[string, Files, Files]>([
  ['the name lives on elsewhere', { ...PYTHON, 'other.py': PYTHON['pool.py'], 'a.md': DOC }, RENAMED],
  [
    'it went only from a test',
    { 'tests/test_pool.py': PYTHON['pool.py'], 'a.md': DOC },
    { 'tests/test_pool.py': '' },
  ],
  ['it went only from a comment', { 'pool.py': '# max_keepalive = 1\n', 'a.md': DOC }, { 'pool.py': '' }],
  ['the doc is a changelog', { ...PYTHON, 'CHANGELOG.md': DOC }, RENAMED],
  ['the sentence is about the past', { ...PYTHON, 'a.md': '`max_keepalive` was removed in 2.0.' }, RENAMED],
  ['the change wrote the line', PYTHON, { ...RENAMED, 'a.md': DOC }],
  [
    'it has another spelling',
    { 'a.js': "option('--use-tabs');", 'b.js': 'export const useTabs = 1;', 'a.md': '`--use-tabs`' },
    { 'a.js': '' },
  ],
  [
    "a bare name is the reader's own file",
    { 'config.json': '{}', 'docs/a.md': 'Create your `config.json`.' },
    { 'config.json': null },
  ],
  [
    'a pattern rule still makes the target',
    { Makefile: 'docs:\n\ta\n', 'CONTRIBUTING.md': '`make docs`' },
    { Makefile: '%:\n\ta\n' },
  ],
])('is quiet when %s', async (_, base, change) => {
  expect(await stale(base, change)).toEqual([]);
});
