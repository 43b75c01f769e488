import fs from 'node:fs';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { createChange, createRepo, places, type Files } from '../support/repo.js';

const check = (base: Files, change: Files, ...args: string[]) =>
  createChange(base, change).check('--base', 'main', ...args);
const introduced = ({ findings }: any) =>
  places({ findings: findings.filter((finding: any) => finding.introduced) });
const PROSE = 'A line that is long enough for git to know the file by.\n'.repeat(5);

it('blames a change for damage in a file that it never touched', async () => {
  const { findings } = await check(
    { 'a.md': PROSE, 'b.md': '[a](a.md)\n' },
    { 'a.md': null, 'é/c.md': PROSE },
  );
  expect(findings).toMatchObject([
    { file: 'b.md', introduced: true, hint: 'It was renamed to é/c.md', cause: { file: 'a.md' } },
  ]);
});

it('knows an old finding on a new line and in a renamed file, and counts a second one', async () => {
  const base = { 'a.md': `${PROSE}[x](x.md)\n` };
  expect((await check(base, { 'a.md': null, 'b.md': `New.\n${base['a.md']}` })).passed).toBe(true);
  expect(introduced(await check(base, { 'a.md': `[again](x.md)\n${base['a.md']}` }))).toEqual([
    'link/missing-target a.md:1',
  ]);
});

it.each([
  ['introduced', 0],
  ['changed', 1],
  ['all', 2],
])('counts %s findings', async (gate, errors) => {
  expect(
    (await check({ 'a.md': '[x](x.md)', 'b.md': '[x](x.md)' }, { 'a.md': '[x](x.md)!' }, '--gate', gate))
      .summary.errors,
  ).toBe(errors);
});

it('compares from the merge base, with the work tree or with --head', async () => {
  const repo = createChange({ 'a.md': '' }, { 'b.md': '[a](a.md)' });
  repo.git('switch', '--quiet', 'main');
  repo.commit({ 'c.md': '[x](x.md)' });
  repo.git('switch', '--quiet', 'topic');
  repo.write({ 'a.md': null, 'new.md': '[x](x.md)' });
  expect(introduced(await repo.check('--base', 'main'))).toEqual([
    'link/missing-target b.md:1',
    'link/missing-target new.md:1',
  ]);
  expect(introduced(await repo.check('--base', 'main', '--head', 'topic'))).toEqual([]);
});

it('judges the index with --staged', async () => {
  const repo = createChange({ 'a.md': '' }, {});
  repo.write({ 'a.md': '[x](x.md)' });
  repo.git('add', 'a.md');
  repo.write({ 'a.md': '', 'x.md': '' });
  expect(introduced(await repo.check('--staged'))).toEqual(['link/missing-target a.md:1']);
});

it('suppresses by line, block and file', async () => {
  const link = '[x](x.md)\n\n';
  const repo = createRepo({
    'a.md': `<!-- docgate-disable-next-line link/missing-target -->\n${link}<!-- docgate-disable link/* -- old -->\n${link}<!-- docgate-enable -->\n${link}`,
    'b.md': `${link}<!-- docgate-disable-file link/missing-anchor -->`,
  });
  expect(places(await repo.check())).toEqual(['link/missing-target a.md:8', 'link/missing-target b.md:1']);
});

it('finds in a change exactly what two whole checks differ by', async () => {
  const paths = [
    'README.md',
    'a.md',
    'docs/README.md',
    'docs/b.md',
    'pkg/sub/README.md',
    'pkg/sub/c d.md',
    'pkg/AGENTS.md',
    'img/x.png',
  ];
  const target = fc.constantFrom(
    ...paths.map((path) => `/${encodeURI(path)}`),
    '',
    '.',
    '..',
    'b.md',
    '/docs',
    '/pkg/sub/',
    'sub',
    '/img',
    'a.md',
  );
  const link = fc
    .tuple(target, fc.constantFrom('', '#one', '#two', '#one-1'))
    .map(([path, fragment]) => `[l](${path}${fragment})`);
  const content = fc
    .array(fc.oneof(link, fc.constantFrom('# One', '# Two', '```\n# One\n```')), { maxLength: 4 })
    .map((blocks) => blocks.join('\n\n'));
  const tree = (maxKeys: number) =>
    fc.dictionary(fc.constantFrom(...paths), fc.option(content, { freq: 4 }), {
      minKeys: Math.ceil(maxKeys / 2),
      maxKeys,
    });
  // Enough documents for git to do the searching.
  const padding = Object.fromEntries(
    Array.from({ length: 100 }, (_, index) => [`pad/${index}.md`, `${index}`]),
  );
  const faults = ({ findings }: any) => findings.map(({ file, message }: any) => `${file} ${message}`);
  const salted = (files: Files, salt: string) =>
    Object.fromEntries(
      Object.entries(files).map(([path, text]) => [
        path,
        text === null ? null : `${text}\n\n${`${salt}${path}\n`.repeat(40)}`,
      ]),
    );

  await fc.assert(
    fc.asyncProperty(tree(8), tree(2), async (base, change) => {
      const repo = createChange({ ...padding, ...salted(base, 'old') }, salted(change, 'new'));
      const [before, after] = [faults(await repo.check('--head', 'main')), faults(await repo.check())];
      const inChange = await repo.check('--base', 'main');
      const added = after.filter(
        (fault: string) => before.splice(before.indexOf(fault) >>> 0, 1).length === 0,
      );
      expect(faults({ findings: inChange.findings.filter((finding) => finding.introduced) }).sort()).toEqual(
        added.sort(),
      );
    }),
    { seed: 1, numRuns: Number(process.env.DOCGATE_RUNS ?? 40) },
  );
});

describe('impact', () => {
  const CODE = { 'src/a.ts': 'export function login() {\n  return 1;\n}\nexport function logout() {}\n' };
  const edit = (from: string, to: string) => ({ 'src/a.ts': CODE['src/a.ts'].replace(from, to) });
  const claiming = (bullet: string) => ({ ...CODE, 'a.md': `# A\n\n## Paths\n\n${bullet}\n` });

  it.each([
    '- src/a.ts',
    '* `src` - the code',
    '+ src/ # all',
    '1. `src/*.{ts,js}`',
    '- **/a.ts',
    '- `src/a.ts#login`',
  ])('takes %j as a claim', async (bullet) => {
    const report = await check(claiming(bullet), edit('1', '2'));
    expect([places(report), report.impact]).toMatchObject([
      ['impact/doc-not-updated a.md:3'],
      [{ doc: 'a.md', title: 'A', matchedFiles: ['src/a.ts'] }],
    ]);
  });

  it.each([
    ['a fence', '```\n- src/\n```', edit('1', '2')],
    ['a negation', '- src/\n- `!src/a.ts`', edit('1', '2')],
    ['another symbol', '- `src/a.ts#logout`', edit('1', '2')],
    ['a comment or layout', '- src/', edit('  return 1;', '\t// One.\n\treturn 1;')],
  ])('is not moved by %s', async (_, bullet, change) => {
    expect((await check(claiming(bullet), change)).impact).toEqual([]);
  });

  it('gates under strict, until the doc is updated or waived with a reason', async () => {
    const passes = async (message: string, more = {}) =>
      (
        await createChange(claiming('- src/'), { ...edit('1', '2'), ...more }, message).check(
          '--base',
          'main',
          '--strict',
        )
      ).passed;
    expect([await passes('Edit'), await passes('Edit\n\nDocs-Reviewed: a.md')]).toEqual([false, false]);
    expect([
      await passes('Edit\n\nDocs-Reviewed: a.md internal'),
      await passes('Edit', claiming('- src/\n\nNew.')),
    ]).toEqual([true, true]);
  });

  it('claims for a section alone, and points there', async () => {
    const doc = '# A\n\n## In\n\n### Paths\n\n- src/\n\n## Out\n';
    expect(
      places(await check({ ...CODE, 'a.md': doc }, { ...edit('1', '2'), 'a.md': `${doc}More.\n` })),
    ).toEqual(['impact/doc-not-updated a.md:3']);
  });

  it('counts both names of a renamed file', async () => {
    expect(
      introduced(await check(claiming('- src/'), { 'src/a.ts': null, 'lib/a.ts': CODE['src/a.ts'] })),
    ).toEqual(['impact/doc-not-updated a.md:3', 'impact/dead-pattern a.md:5']);
  });

  it('fails coverage only for a change that made it worse', async () => {
    const base = {
      ...claiming('- src/a.ts'),
      'src/b.ts': 'b()',
      'src/b.test.ts': '',
      '.docgate.yml': 'coverage: { code: [src/], minimum: 80 }',
    };
    expect((await check(base, { 'src/b.ts': 'c()' })).passed).toBe(true);
    const worse = await check(base, { 'src/c.ts': 'c()' });
    expect([introduced(worse), worse.coverage]).toMatchObject([
      ['coverage/minimum .docgate.yml:1', 'coverage/new-file src/c.ts:1'],
      { before: { percent: 50 }, after: { percent: 33.3 } },
    ]);
    expect(await createRepo(base).json('coverage')).toMatchObject({
      percent: 50,
      covered: 1,
      total: 2,
      uncovered: ['src/b.ts'],
    });
  });
});

it.skipIf(process.platform === 'win32')('sees a break behind a symlink', async () => {
  const repo = createRepo({ 'real/x.md': '# One\n', 'a.md': '[x](alias/x.md#one)\n' });
  fs.symlinkSync('real', repo.path('alias'));
  repo.commit();
  repo.write({ 'real/x.md': '# Two\n' });
  expect(introduced(await repo.check('--base', 'HEAD'))).toEqual(['link/missing-anchor a.md:1']);
});

it('takes the claims of --head, whatever the checkout has', async () => {
  const padding = Object.fromEntries(
    Array.from({ length: 100 }, (_, index) => [`pad/${index}.md`, `${index}`]),
  );
  const repo = createChange(
    { ...padding, ' a.md': '## Paths\n\n- a.js\n', 'a.js': 'a()' },
    { 'a.js': 'b()' },
  );
  repo.write({ ' a.md': 'No claim.\n' });
  expect((await repo.check('--base', 'main', '--head', 'topic')).impact).toMatchObject([{ doc: ' a.md' }]);
});
