import fs from 'node:fs';
import { describe, expect, it } from 'vitest';
import { createChange, createRepo, places } from '../support/repo.js';
import { apiFor, checkOut, runAction } from '../support/runner.js';

const ZERO = '0'.repeat(40);

async function branch(ref = 'topic') {
  const origin = createChange({ 'old.md': '[x](x.md)\n' }, { 'first.md': '[x](x.md)\n' });
  const [trunk, first] = [origin.git('rev-parse', 'main'), origin.git('rev-parse', 'topic')];
  const after = origin.commit({ 'second.md': '[x](x.md)\n' });
  const [api, checkout] = [await apiFor(origin), checkOut(origin, 'topic')];
  const push = (payload: object) =>
    runAction({
      api,
      checkout,
      event: 'push',
      payload: { ref: `refs/heads/${ref}`, after, repository: { default_branch: 'main' }, ...payload },
    });
  return { api, checkout, trunk, first, after, push };
}

const introduced = ({ report }: any) =>
  report.findings.filter((finding: any) => finding.introduced).map(({ file }: any) => file);

describe('a push', () => {
  it('is blamed for its own commits', async () => {
    const { push, first, api, after } = await branch();
    expect(introduced(await push({ before: first }))).toEqual(['second.md']);
    expect(api.checkRuns[0].head_sha).toBe(after);
  });

  it.each([
    ['a new branch', { before: ZERO }],
    ['a force push', { before: 'a'.repeat(40), forced: true }],
  ])('of %s is compared with the default branch', async (_, payload) => {
    expect(introduced(await (await branch()).push(payload))).toEqual(['first.md', 'second.md']);
  });

  it('over lost history of the default branch checks everything, and says why', async () => {
    const result = await (await branch('main')).push({ before: 'a'.repeat(40), forced: true });
    expect(introduced(result)).toHaveLength(3);
    expect(result.summary).toContain('could not be fetched');
  });

  it('that deletes a branch passes', async () => {
    expect(await (await branch()).push({ after: ZERO, deleted: true })).toMatchObject({
      code: 0,
      outputs: { passed: 'true' },
    });
  });
});

it('checks a merge group against its base, with the waivers of its pull request', async () => {
  const origin = createChange({ 'a.md': '## Paths\n\n- `a.sh`\n', 'a.sh': 'one\n' }, { 'a.sh': 'two\n' });
  const [api, checkout] = [await apiFor(origin), checkOut(origin, 'topic')];
  const [base_sha, head_sha] = [origin.git('rev-parse', 'main'), origin.git('rev-parse', 'topic')];
  const payload = {
    merge_group: { base_sha, head_sha, head_ref: `refs/heads/gh-readonly-queue/main/pr-7-${base_sha}` },
  };
  const run = () => runAction({ api, checkout, event: 'merge_group', payload, inputs: { strict: 'true' } });

  api.pull = { labels: [], body: '', head: {} };
  expect((await run()).code).toBe(1);
  api.pull.labels.push({ name: 'docs-reviewed' });
  expect((await run()).code).toBe(0);
  expect(api.comments).toEqual([]);
});

describe('a scheduled audit', () => {
  async function drifted() {
    const origin = createRepo();
    origin.commit({
      'README.md': 'Call `open_pool()`.\n',
      'db.py': 'def open_pool():\n    pass\n',
      CODEOWNERS: '* @acme/docs\n',
    });
    origin.commit({ 'db.py': 'def connect():\n    pass\n' });
    origin.commit({ 'other.txt': '' });
    const api = await apiFor(origin);
    const run = (inputs = {}) =>
      runAction({ api, checkout: checkOut(origin, 'main'), event: 'schedule', inputs });
    return { origin, api, run };
  }

  it('deepens the history, and opens, updates, closes and reopens one issue', async () => {
    const { origin, api, run } = await drifted();
    const { code, report, outputs } = await run();
    expect([code, places(report), outputs.score]).toEqual([0, ['stale/name README.md:1'], '7.5']);
    expect(fs.readFileSync(outputs['html-path'], 'utf8')).toContain('open_pool');
    expect(api.issues).toMatchObject([{ state: 'open', body: expect.stringContaining('`@acme/docs`') }]);

    api.issues[0].labels = [];
    await run({ 'mention-owners': 'true' });
    expect(api.issues).toMatchObject([{ body: expect.stringContaining(' @acme/docs') }]);

    origin.commit({ 'README.md': 'Call `connect()`.\n' });
    await run();
    expect(api.issues).toMatchObject([{ state: 'closed', state_reason: 'completed' }]);

    origin.commit({ 'README.md': '[x](x.md)\n' });
    await run();
    expect(api.issues).toMatchObject([{ state: 'open' }]);
  });

  it('gates on min-score even when the issue cannot be written', async () => {
    const { api, run } = await drifted();
    api.fail(/POST/, 403);
    expect(await run({ 'min-score': '9' })).toMatchObject({
      code: 1,
      summary: expect.stringContaining('issues: write'),
    });
  });
});
