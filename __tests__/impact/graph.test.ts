import { expect, it } from 'vitest';
import { createRepo } from '../support/repo.js';

const FILES = {
  'README.md': '[a](docs/a.md)\n',
  'docs/a.md': '[b](b.md)\n\n| ID |\n| - |\n| REQ-1 |\n',
  'docs/b.md': '[a](a.md) [c](c.md)\n',
  'docs/c.md': '# C\n\n## Paths\n\n- src/\n',
  'x [y].md': '',
  'src/api.ts': '',
};

it('gives components, roles and a reading order that survives a cycle', async () => {
  const { nodes, components, readingOrder } = await createRepo(FILES).json('graph');
  expect(nodes.map(({ role }: any) => role)).toEqual(['entry', 'hub', 'bridge', 'leaf', 'isolated']);
  expect(components.map(({ length }: any) => length)).toEqual([4, 1]);
  expect(readingOrder).toEqual(['README.md', 'x [y].md', 'docs/a.md', 'docs/b.md', 'docs/c.md']);
});

it('keeps a name text in Mermaid', async () => {
  expect((await createRepo(FILES).run('graph', '--format', 'mermaid')).stdout).toContain(
    'n4["x #91;y#93;.md"]\n  n0 --> n1',
  );
});

it('traces a code file to the docs that claim it, and on to those that lead there', async () => {
  expect(await createRepo(FILES).json('impact', 'src/api.ts')).toMatchObject({
    directlyAffected: [{ file: 'docs/c.md', claims: true }],
    transitivelyAffected: ['README.md', 'docs/a.md', 'docs/b.md'].map((file) => ({ file, via: 'docs/c.md' })),
  });
});

it('slices from an ID to a depth, and refuses an unknown one', async () => {
  const repo = createRepo(FILES);
  expect((await repo.run('slice', 'REQ-1', '--depth', '1')).stdout).toBe('docs/a.md\ndocs/b.md\n');
  expect((await repo.run('slice', 'REQ-2')).code).toBe(2);
});

it('compiles a skill that passes the check, and knows when it is stale', async () => {
  const repo = createRepo({
    ...FILES,
    '.docgate.yml': 'rules:\n  table/required-columns: { columns: [ID] }\n',
  });
  const codes = [(await repo.run('compile', '--check')).code];
  await repo.run('compile');
  codes.push((await repo.run('compile', '--check')).code, (await repo.run('check', '--strict')).code);
  expect(repo.read('.claude/skills/docs/SKILL.md')).toMatch(
    /\| ID \| `docs\/a.md` \|[^]*table\/required-columns.*\["ID"\]/,
  );
  repo.write({ 'new.md': '' });
  expect([...codes, (await repo.run('compile', '--check')).code]).toEqual([1, 0, 0, 1]);
});

it('compiles over no file of someone else', async () => {
  expect((await createRepo({ '.claude/skills/docs/SKILL.md': 'Mine.\n' }).run('compile')).stderr).toContain(
    'was not written by docgate',
  );
});
