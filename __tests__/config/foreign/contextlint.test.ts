import { expect, it } from 'vitest';
import { createChange, createRepo, places } from '../../support/repo.js';

const config = (...rules: [string, object?][]) => ({
  'contextlint.config.json': JSON.stringify(
    { rules: rules.map(([rule, options]) => ({ rule, options })) },
    null,
    1,
  ),
});
const TABLE = '# Spec\n\n| ID | Status | Needs |\n| - | - | - |\n| REQ-1 | draft | |\n';
const IDS = { definitions: 'spec.md', references: ['design.md'], idColumn: 'ID', idPattern: '^REQ-\\d+$' };

it.each<[string, object | undefined, string, Record<string, string>?]>([
  ['tbl001', { requiredColumns: ['Owner'], files: 'spec.md' }, 'table/required-columns docs/spec.md:3'],
  ['tbl002', undefined, 'table/no-empty-cells docs/spec.md:5'],
  ['tbl003', { column: 'Status', values: ['stable'] }, 'table/allowed-values docs/spec.md:5'],
  ['tbl004', { column: 'ID', pattern: '^R-' }, 'table/cell-pattern docs/spec.md:5'],
  [
    'tbl005',
    { when: { column: 'Status', equals: 'draft' }, then: { column: 'Needs', notEmpty: true } },
    'table/conditional docs/spec.md:5',
  ],
  ['tbl006', { files: '*.md', column: 'ID' }, 'table/unique-values docs/z.md:5', { 'docs/z.md': TABLE }],
  ['sec001', { sections: ['Risks'] }, 'section/required docs/spec.md:1'],
  ['sec002', { order: ['A', 'B'] }, 'section/order a.md:2', { 'a.md': '# B\n# A\n' }],
  [
    'str001',
    { files: ['LICENSE', 'NOTICE'] },
    'file/required contextlint.config.json:5',
    { LICENSE: 'MIT\n' },
  ],
  [
    'ref001',
    { exclude: ['generated/**'] },
    'link/missing-target a.md:2',
    { 'a.md': '[a](generated/a.md)\n[b](b.md)\n' },
  ],
  ['ref002', IDS, 'id/undefined design.md:1', { 'design.md': 'REQ-1, REQ-2\n' }],
  [
    'ref003',
    { ...IDS, stabilityColumn: 'Status', stabilityOrder: ['draft', 'stable'] },
    'id/stability-order design.md:3',
    { 'design.md': '| ID | Status | Needs |\n| - | - | - |\n| D-1 | stable | REQ-1 |\n' },
  ],
  [
    'ref004',
    { zonesDir: 'zones' },
    'graph/zones zones/a/overview.md:1',
    { 'zones/a/overview.md': '[b](../b/overview.md)\n', 'zones/b/overview.md': '' },
  ],
  ['ref005', undefined, 'link/missing-anchor a.md:1', { 'a.md': '[a](docs/spec.md#nope)\n' }],
  ['ref006', undefined, 'link/missing-target a.md:1', { 'a.md': '![a](a.png)\n' }],
  ['chk001', undefined, 'content/unchecked-task a.md:2', { 'a.md': '- [x] a\n- [ ] b\n' }],
  ['ctx001', undefined, 'section/placeholder a.md:1', { 'a.md': '# A\n\nTBD\n' }],
  [
    'ctx002',
    { glossary: 'terms.md', termColumn: 'Term', aliasColumn: 'Not' },
    'content/glossary docs/spec.md:5',
    { 'terms.md': '| Term | Not |\n| - | - |\n| sketch | draft |\n' },
  ],
  [
    'grp001',
    {
      chain: [
        { stage: 'spec', files: 'spec.md', idColumn: 'ID' },
        { stage: 'test', files: 'a.md', refColumn: 'Covers' },
      ],
    },
    'id/traceability docs/spec.md:5',
    { 'a.md': '| Covers |\n| - |\n| REQ-9 |\n' },
  ],
  ['grp002', undefined, 'graph/cycle a.md:1', { 'a.md': '[b](b.md)\n', 'b.md': '[a](a.md)\n' }],
  ['grp003', { entryPoints: ['a.md'] }, 'graph/orphan docs/spec.md:1', { 'a.md': '' }],
])('honours %s', async (rule, options, found, files) => {
  expect(
    places(await createRepo({ ...config([rule, options]), 'docs/spec.md': TABLE, ...files }).check()),
  ).toEqual([found]);
});

it('counts inline code as text, and reads no heading in frontmatter', async () => {
  const repo = createRepo({
    ...config(['tbl002'], ['sec001', { sections: ['api'] }], ['ctx001']),
    'a.md': '---\ntitle: x\n---\n\n# `api`\n\n| A |\n| - |\n| `b` |\n',
  });
  expect(places(await repo.check())).toEqual([]);
});

it('sees the whole repository in a change', async () => {
  const base = {
    ...config(['ref002', IDS]),
    'spec.md': `${TABLE}| REQ-12 | draft | |\n`,
    'design.md': 'REQ-1\n\nREQ-12\n',
  };
  expect(
    places(await createChange(base, { 'design.md': 'REQ-1 and\n\nREQ-12\n' }).check('--base', 'main')),
  ).toEqual([]);
  expect(places(await createChange(base, { 'spec.md': TABLE }).check('--base', 'main'))).toEqual([
    'id/undefined design.md:3',
  ]);
});

it('warns of what it does not know, and of a glob that matches nothing', async () => {
  const { findings, passed } = await createRepo({
    ...config(['tbl099'], ['tbl002', { colums: [], files: 'nope.md' }]),
    'a.md': '',
  }).check();
  expect([passed, findings.map(({ message }) => message)]).toEqual([
    true,
    [
      expect.stringContaining('"tbl099"'),
      expect.stringContaining('"colums"'),
      expect.stringContaining('matches no file'),
    ],
  ]);
});

it('follows a site router', async () => {
  const repo = createRepo({
    ...config(['ref001', { siteRouter: { preset: 'starlight', contentDir: 'src/content/docs' } }]),
    'src/content/docs/a.md': '[b](/b/)\n[c](/c/)\n',
    'src/content/docs/b/index.md': '',
  });
  expect(places(await repo.check())).toEqual(['link/missing-target src/content/docs/a.md:2']);
});
