import path from 'node:path';
import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { StdioClientTransport } from '@modelcontextprotocol/sdk/client/stdio.js';
import { afterAll, expect, it } from 'vitest';
import { BUNDLE, createChange, createRepo, places } from '../support/repo.js';

const repo = createChange(
  { 'api.md': '# API\n\n[b](b.md)\n\n## Paths\n\n- src/\n', 'b.md': '', 'src/a.ts': 'a()' },
  { 'src/a.ts': 'b()' },
);
const client = new Client({ name: 'test', version: '1' });
await client.connect(
  new StdioClientTransport({
    command: process.execPath,
    args: [path.join(BUNDLE, 'cli.js'), 'mcp'],
    cwd: repo.root,
  }),
);
afterAll(() => client.close());

async function call(name: string, input = {}) {
  const { content, isError } = (await client.callTool({ name, arguments: input })) as any;
  return isError
    ? new Error(content[0].text)
    : content[0].text.startsWith('{')
      ? JSON.parse(content[0].text)
      : content[0].text;
}

it('checks text, files and the current change', async () => {
  expect(
    places(await call('check_text', { text: '[a](../api.md)\n[c](c.md)', path: 'docs/new.md' })),
  ).toEqual(['link/missing-target docs/new.md:2']);
  expect((await call('check_files', { paths: ['b.md'], profile: 'adr' })).passed).toBe(false);
  expect(places(await call('check_change'))).toEqual(['impact/doc-not-updated api.md:5']);
});

it('answers about the docs', async () => {
  expect((await call('docs_for', { path: 'src/a.ts' })).directlyAffected).toMatchObject([{ file: 'api.md' }]);
  expect((await call('graph')).readingOrder).toEqual(['api.md', 'b.md']);
  expect((await call('slice', { query: 'src/a.ts' })).files).toEqual(['api.md', 'b.md']);
  expect([await call('compile'), await call('explain', { rule: 'stale/name' })]).toEqual([
    expect.stringContaining('name: docs'),
    expect.stringContaining('Fails:'),
  ]);
});

it('stays inside the repository, and writes nothing', async () => {
  const outside = createRepo({ 'a.md': '', 'p.yml': '' });
  const refusals = [
    await call('check_files', { paths: [outside.path('a.md')] }),
    await call('check_text', { text: '', path: '../a.md' }),
    await call('check_text', { text: '', profile: outside.path('p.yml') }),
    await call('check_change', { base: '--output=leak' }),
  ];
  expect(
    refusals.map(({ message }) => /outside the repository|not a file in this|not a commit/.test(message)),
  ).toEqual([true, true, true, true]);
  expect([
    (await client.listTools()).tools.every(({ annotations }) => annotations?.readOnlyHint),
    repo.git('status', '--porcelain'),
  ]).toEqual([true, '']);
});
