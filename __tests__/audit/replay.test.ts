import { pathToFileURL } from 'node:url';
import { expect, it } from 'vitest';
import type { Replay } from '../../src/audit/replay.js';
import { createRepo, folderAt, places, scratchFolder, type Files } from '../support/repo.js';

const README = '# Kiln\n\nSee [firing](firing.md).\n\nSee [glazes](glazes.md).\n';
const START = { 'README.md': README, 'firing.md': '# Firing\n', 'glazes.md': '# Glazes\n' };

/** One commit a day. */
function history(...changes: Files[]) {
  const repo = createRepo();
  const ids = changes.map((files, day) => repo.commit(files, `Day ${day}`, `2020-01-1${day}T00:00:00Z`));
  const replay = (...args: string[]): Promise<Replay> => repo.json('replay', ...args);
  return { repo, ids, replay };
}

it('says of each commit what a check of it says, without the older findings', async () => {
  const { repo, ids, replay } = history(START, { 'firing.md': null }, { 'README.md': `${README}\nMore.\n` });
  const { version, commits, skipped } = await replay();
  const { findings } = await repo.check('--base', `${ids[1]}^`, '--head', ids[1]!);
  expect([version, places({ findings })]).toEqual([1, ['link/missing-target README.md:3']]);
  expect(commits.map(({ commit, passed, findings }) => [commit, passed, findings])).toEqual([
    [ids[2], true, []],
    [ids[1], false, findings],
  ]);
  expect(skipped).toMatchObject([{ commit: ids[0], reason: expect.stringContaining('first commit') }]);
});

it('follows a line through edits and a rename to the commit that fixes it', async () => {
  const longer = README.replace('# Kiln\n', '# Kiln\n\nA kiln.\n');
  const { repo, ids, replay } = history(
    START,
    { 'firing.md': null, 'glazes.md': null },
    { 'README.md': longer },
    { 'README.md': null, 'index.md': longer },
    { 'index.md': longer.replace('[firing](firing.md)', 'the manual') },
  );
  const { commits, totals } = await replay();
  expect(commits.at(-1)!.findings.map(({ fixed }) => fixed)).toEqual([
    { commit: ids[4], afterCommits: 3, afterSeconds: 3 * 86_400 },
    undefined,
  ]);
  expect(totals.rules).toEqual([{ rule: 'link/missing-target', findings: 2, fixed: 1, stopped: 1 }]);
  const { code, stdout } = await repo.run('replay');
  expect(code).toBe(0);
  expect(stdout).toMatch(
    /^stopped {2}\w{7} {2}2020-01-11 {2}Day 1\n {2}README.md:3[^]*after 3 days and 3 commits[^]*Not fixed[^]*Skipped[^]*stopped 1 of 4 commits: 2 findings, 1 fixed later\n$/,
  );
});

it.each([
  [
    'a moved line as open',
    { 'README.md': '# Kiln\n\nSee [glazes](glazes.md).\n\nA\n\nSee [firing](firing.md).\n' },
    0,
  ],
  ['a deleted doc as fixed', { 'README.md': null }, 1],
])('counts %s', async (_, later, fixed) => {
  const { totals } = await history(START, { 'firing.md': null }, later).replay();
  expect(totals).toMatchObject({ findings: 1, fixed });
});

it('stops at a warning only with --strict, and sees a missing entry get added', async () => {
  const flags = ['--cone', '--hold', '--vent', '--ramp'];
  const list = (length: number) =>
    flags
      .slice(0, length)
      .map((flag) => `- \`${flag}\`\n`)
      .join('');
  const code = (length: number) =>
    `program${flags
      .slice(0, length)
      .map((flag) => `.option('${flag}')`)
      .join('')};\n`;
  const { replay } = history(
    { 'README.md': list(3), 'cli.js': code(3) },
    { 'cli.js': code(4) },
    { 'README.md': list(4) },
  );
  expect((await replay()).totals).toMatchObject({ stopped: 0, findings: 1, fixed: 1 });
  expect((await replay('--strict')).totals.stopped).toBe(1);
});

it('takes a merge as one commit, and keeps to --last and --head', async () => {
  const { repo, ids, replay } = history(START, { 'a.txt': 'a' });
  repo.git('switch', '--quiet', '--create', 'topic');
  repo.commit({ 'firing.md': null });
  repo.git('switch', '--quiet', 'main');
  repo.git('merge', '--no-ff', '--message', 'Merge', 'topic');
  expect((await replay('--last', '2')).commits).toMatchObject([
    { subject: 'Merge', passed: false },
    { commit: ids[1] },
  ]);
  expect((await replay('--last', '1', '--head', 'main^')).commits).toMatchObject([{ commit: ids[1] }]);
});

it('skips a commit with an invalid config, and still sees what it fixed', async () => {
  const { ids, replay } = history(
    START,
    { 'firing.md': null },
    { '.docgate.yml': 'strikt: true\n', 'README.md': '# Kiln\n' },
  );
  const { skipped, totals } = await replay('--last', '2');
  expect(skipped).toMatchObject([
    { commit: ids[2], reason: expect.stringMatching(/^\.docgate\.yml:1.*strikt/) },
  ]);
  expect(totals).toMatchObject({ commits: 1, fixed: 1 });
});

it('skips the oldest commit of a shallow clone', async () => {
  const { repo, ids } = history(START, { 'a.txt': 'a' }, { 'a.txt': 'b' });
  const clone = folderAt(scratchFolder());
  clone.git('clone', '--quiet', '--depth=2', pathToFileURL(repo.root).href, '.');
  expect(await clone.json('replay')).toMatchObject({
    commits: [{ commit: ids[2] }],
    skipped: [{ commit: ids[1], reason: expect.stringContaining('--unshallow') }],
  });
});

it.each([
  [[], 'no commits to replay'],
  [['--last', '0'], 'whole number from 1'],
  [['--head', 'nowhere'], 'is not a commit'],
  [['--config', 'absent.yml'], 'absent.yml'],
])('cannot run with %j: %s', async (args, message) => {
  const repo = args.length === 0 ? createRepo() : history(START, { 'a.txt': 'a' }).repo;
  expect(await repo.run('replay', ...args)).toMatchObject({
    code: 2,
    stderr: expect.stringContaining(message),
  });
});

it('sees a heading get added to a table of contents', async () => {
  const titles = ['Load', 'Fire', 'Cool', 'Unload'];
  const page = (listed: number, written: number) => ({
    'README.md': [
      '# Kiln\n\n',
      ...titles.slice(0, listed).map((title) => `- [${title}](#${title.toLowerCase()})\n`),
      ...titles.slice(0, written).map((title) => `\n## ${title}\n\nText.\n`),
    ].join(''),
  });
  const { totals } = await history(page(3, 3), page(3, 4), page(4, 4)).replay();
  expect(totals.rules).toMatchObject([{ rule: 'coverage/missing-entry', findings: 1, fixed: 1 }]);
});
