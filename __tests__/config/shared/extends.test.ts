import { execFile } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { describe, expect, it } from 'vitest';
import { isAllowed, splitShorthand } from '../../../src/config/shared/source.js';
import { serveGit } from '../../support/git-server.js';
import { BUNDLE, createRepo, docgate, places, scratchFolder, type Files } from '../../support/repo.js';

const PROFILE =
  'syntaxVersion: markdown-engine.validation@v1\nrules:\n  - { id: title, select: { target: heading }, assert: { exists: true } }\n';

function policy(files: Files) {
  const source = createRepo();
  source.commit(files);
  return { ...source, url: pathToFileURL(source.root).href };
}

function user(config: string, files: Files = {}, variables = {}) {
  const repo = createRepo({ '.docgate.yml': config, ...files });
  const env = { DOCGATE_CACHE: scratchFolder(), ...variables };
  const run = (...args: string[]) => docgate(repo.root, args, { env });
  return {
    ...repo,
    env,
    run,
    get: async (key: string) => JSON.parse((await run('config', 'get', key, '--format', 'json')).stdout),
  };
}

describe('layers', () => {
  it('let later beat earlier, and the repository beat all but a source that wins', async () => {
    const repo = user(
      'extends: [strict, ./a.yml, { path: ./b.yml, wins: true }]\ngate: introduced\ncoverage: { minimum: 10 }\n',
      {
        'a.yml': 'strict: false\ngate: all\ncoverage: { code: [a.yml], minimum: 50 }\n',
        'b.yml': 'coverage: { minimum: 90 }\n',
      },
    );
    expect([await repo.get('strict'), await repo.get('gate'), await repo.get('coverage')]).toEqual([
      false,
      'introduced',
      { code: ['a.yml'], exclude: [], minimum: 90 },
    ]);
  });

  it("lay a severity over a rule's options", async () => {
    const repo = user('extends: ./a.yml\nrules: { file/max-lines: notice }\n', {
      'a.yml': 'rules: { file/max-lines: [{ max: 1 }] }\n',
    });
    expect(await repo.get('rules.file/max-lines')).toEqual([{ max: 1, severity: 'notice' }]);
  });

  it.each([
    ['extends: ./a.yml', 'cycle: .docgate.yml → a.yml → b.yml → a.yml'],
    ['extends: ../outside.yml', 'leaves the repository'],
    ['extends: ./nope.yml', 'nope.yml does not exist'],
    ['extends: strikt', 'Did you mean "strict"?'],
    ['extends: [{ git: "ext::sh -c true" }]', 'is not an https, ssh or file URL'],
    ['extends: [{ git: ./x, ref: --upload-pack=x }]', 'is not a branch, tag or commit'],
    ['extends: [{ git: ./x, path: ../y }]', 'leaves the source'],
    ['allowSources: [./y]\nextends: [{ git: ./x }]', 'is not on the allow list'],
  ])('refuse %j', async (config, message) => {
    const { code, stderr } = await user(config, {
      'a.yml': 'extends: ./b.yml',
      'b.yml': 'extends: ./a.yml',
    }).run('lock');
    expect([code, stderr]).toEqual([2, expect.stringContaining(message)]);
  });

  it('need a reason to lower an error where the source asks for one', async () => {
    const files = { 'a.yml': 'requireReason: true\n' };
    const codeWith = async (setting: string) =>
      (await user(`extends: ./a.yml\nrequireReason: false\n${setting}\n`, files).run('check')).code;
    expect(await codeWith('rules: { link/missing-target: off }')).toBe(2);
    expect(await codeWith('overrides: [{ files: "**", rules: { link/missing-target: warning } }]')).toBe(2);
    expect(await codeWith('rules: { link/missing-target: { severity: off, reason: Generated } }')).toBe(0);
    expect(await codeWith('rules: { stale/name: off }')).toBe(0);
  });
});

describe('a git source', () => {
  it('is used only as pinned, and from the cache once it is gone', async () => {
    const source = policy({ 'docgate.yml': 'gate: all\n' });
    const repo = user(`extends: [{ git: "${source.url}", ref: main }]\n`);
    expect((await repo.run('check')).stderr).toContain('is not pinned');
    await repo.run('lock');
    const moved = source.commit({ 'docgate.yml': 'gate: changed\n' });
    expect(JSON.parse((await repo.run('audit', '--format', 'json')).stdout).movedSources).toMatchObject([
      { current: moved },
    ]);

    fs.rmSync(repo.env.DOCGATE_CACHE, { recursive: true });
    expect(await repo.get('gate')).toBe('all');
    fs.rmSync(source.root, { recursive: true });
    expect(await repo.get('gate')).toBe('all');
  });

  it('moves when locked again, unless told to keep', async () => {
    const source = policy({ 'docgate.yml': 'gate: all\n' });
    const repo = user(`aliases: { ours: "${source.url}" }\nextends: [{ git: ours }]\n`);
    await repo.run('lock');
    source.commit({ 'docgate.yml': 'gate: changed\n' });
    await repo.run('lock', '--keep');
    expect(await repo.get('gate')).toBe('all');
    await repo.run('lock');
    expect(await repo.get('gate')).toBe('changed');
  });

  it('brings profiles, templates and agent rules, or only some kinds', async () => {
    const source = policy({
      'team/docgate.yml':
        'documents: [{ files: "*.md", profile: ./extra/titled.yml }]\nagents: { targets: [claude] }\n',
      'team/extra/titled.yml': PROFILE,
      'team/templates/note.md': '# {{title}}\n',
      'team/agents/rules/style.md': 'Use tabs.\n',
      'team/agents/rules/tests.md': 'Theirs.\n',
    });
    const files = { 'a.md': 'No title.\n', '.docgate/agents/rules/tests.md': 'Ours.\n' };
    const all = user(`extends: [{ git: "${source.url}", path: team }]\n`, files);
    expect((await all.run('lock')).stdout).toContain(
      'agents/rules/tests.md: .docgate/agents/rules/tests.md wins over',
    );
    await all.run('sync');
    await all.run('new', 'note', 'Hello');
    expect([
      all.read('.claude/rules/style.md'),
      all.read('.claude/rules/tests.md'),
      all.read('docs/hello.md'),
    ]).toEqual([expect.stringContaining('Use tabs.'), expect.stringContaining('Ours.'), '# Hello\n']);
    expect(places(JSON.parse((await all.run('check', '--format', 'json')).stdout))).toEqual([
      'titled/title a.md:1',
    ]);

    const some = user(`extends: [{ git: "${source.url}", path: team, only: templates }]\n`, files);
    await some.run('lock');
    expect([(await some.run('check')).code, (await some.run('new', 'note', 'Hi')).code]).toEqual([0, 0]);
  });

  it('pins what it extends in turn, in sorted order', async () => {
    const inner = policy({ 'docgate.yml': 'strict: true\n' });
    const outer = policy({
      'a/docgate.yml': 'extends: ../base.yml\n',
      'base.yml': `extends: [{ git: "${inner.url}" }]\n`,
    });
    const repo = user(`extends: [{ git: "${outer.url}", path: a }]\n`);
    await repo.run('lock');
    expect(repo.read('.docgate.lock').match(/file:[^"]+/g)).toEqual([inner.url, outer.url].sort());
    expect(await repo.get('strict')).toBe(true);
  });

  it('fails on a stale pin or another hash, and mends a damaged cache', async () => {
    const source = policy({ 'docgate.yml': 'gate: all\n' });
    const config = `extends: [{ git: "${source.url}", ref: main }]\n`;
    const repo = user(config);
    await repo.run('lock');
    const lock = repo.read('.docgate.lock');

    const [entry] = fs.readdirSync(path.join(repo.env.DOCGATE_CACHE, 'sources'));
    fs.writeFileSync(
      path.join(repo.env.DOCGATE_CACHE, 'sources', entry!),
      JSON.stringify([['docgate.yml', btoa('gate: changed')]]),
    );
    expect(await repo.get('gate')).toBe('all');

    repo.write({ '.docgate.lock': lock.replace(/sha256:..../, 'sha256:0000') });
    expect((await repo.run('check')).stderr).toContain('does not match its hash');
    repo.write({ '.docgate.lock': lock, '.docgate.yml': config.replace('main', 'v2') });
    expect((await repo.run('check')).stderr).toContain('but the config asks for');
  });

  it.each([
    ['ref: nope', 'has no branch, tag or commit "nope"'],
    ['path: nope', 'nope does not exist'],
    ['path: escape.yml', 'leaves the source'],
    ['path: link.yml', 'link.yml does not exist'],
  ])('leaves the lock whole for %s', async (setting, message) => {
    const source = policy({ 'docgate.yml': '', 'escape.yml': 'extends: ../../x.yml\n' });
    if (process.platform !== 'win32') fs.symlinkSync('docgate.yml', source.path('link.yml'));
    source.commit();
    const repo = user(`extends: [{ git: "${source.url}" }]\n`);
    await repo.run('lock');
    const lock = repo.read('.docgate.lock');
    repo.write({ '.docgate.yml': `extends: [{ git: "${source.url}", ${setting} }]\n` });
    const { code, stderr } = await repo.run('lock');
    expect([code, stderr, repo.read('.docgate.lock')]).toEqual([2, expect.stringContaining(message), lock]);
  });

  it('fills one cache from concurrent runs', async () => {
    const repo = user(`extends: [{ git: "${policy({ 'docgate.yml': 'gate: all\n' }).url}" }]\n`);
    await repo.run('lock');
    const options = { cwd: repo.root, env: { ...process.env, DOCGATE_CACHE: scratchFolder() } };
    const get = () =>
      promisify(execFile)(process.execPath, [path.join(BUNDLE, 'cli.js'), 'config', 'get', 'gate'], options);
    expect((await Promise.all([get(), get(), get(), get()])).map(({ stdout }) => stdout)).toEqual(
      Array(4).fill('all\n'),
    );
    expect(fs.readdirSync(path.join(options.env.DOCGATE_CACHE, 'sources'))).toHaveLength(1);
  });
});

describe('over HTTP', () => {
  const TOKEN = 'token-of-the-test';
  const header = `Basic ${btoa(`x-access-token:${TOKEN}`)}`;

  it('sends the token to its own server alone, and writes it nowhere', async () => {
    const other = await serveGit(policy({ 'docgate.yml': 'strict: true\n' }).root);
    const ours = await serveGit(policy({ 'docgate.yml': `extends: [{ git: "${other.url}" }]\n` }).root, {
      authorization: header,
    });
    const repo = user(
      `extends: [{ git: "${ours.url}" }]\n`,
      {},
      { DOCGATE_TOKEN: TOKEN, DOCGATE_TOKEN_SERVER: new URL(ours.url).origin },
    );
    const { stdout, stderr } = await repo.run('lock');
    expect(await repo.get('strict')).toBe(true);
    expect([new Set(ours.seen), new Set(other.seen)]).toEqual([new Set([header]), new Set([undefined])]);
    expect(stdout + stderr + repo.read('.docgate.lock')).not.toContain(TOKEN);
  });

  it('follows no redirect with the token', async () => {
    const other = await serveGit(policy({ 'docgate.yml': '' }).root);
    const ours = await serveGit('', { redirect: other.url });
    const repo = user(
      `extends: [{ git: "${ours.url}" }]\n`,
      {},
      { DOCGATE_TOKEN: TOKEN, DOCGATE_TOKEN_SERVER: new URL(ours.url).origin },
    );
    expect([(await repo.run('lock')).code, other.seen]).toEqual([2, []]);
  });

  it('refuses a URL with a password, without repeating it', async () => {
    const { url } = await serveGit('');
    const { stderr } = await user(`extends: [{ git: "${url.replace('//', '//me:hunter2@')}" }]\n`).run(
      'lock',
    );
    expect([stderr.includes('must not hold credentials'), stderr.includes('hunter2')]).toEqual([true, false]);
  });

  it('lets no remote source reach for one on disk', async () => {
    const { url } = await serveGit(
      policy({ 'docgate.yml': `extends: [{ git: "${policy({ 'docgate.yml': '' }).url}" }]\n` }).root,
    );
    expect((await user(`extends: [{ git: "${url}" }]\n`).run('lock')).stderr).toContain('cannot extend');
  });
});

it.each([
  ['github:acme/policy@v1', { git: 'github:acme/policy', ref: 'v1' }],
  ['git@example.com:acme/policy.git', { git: 'git@example.com:acme/policy.git' }],
  [
    'ssh://git@example.com/acme/policy#release/2',
    { git: 'ssh://git@example.com/acme/policy', ref: 'release/2' },
  ],
  ['./policy.yml', undefined],
])('reads the shorthand %s', (text, source) => {
  expect(splitShorthand(text)).toEqual(source);
});

it.each([
  ['https://example.com/acme/policy.git', true],
  ['https://example.com/acme-evil/policy', false],
  ['https://example.com/acme/../evil/policy', false],
  ['https://example.com.evil.test/acme/policy', false],
])('holds %s against an allow list', (url, allowed) => {
  expect(isAllowed(url, ['https://example.com/acme'])).toBe(allowed);
});
