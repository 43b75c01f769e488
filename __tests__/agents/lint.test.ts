import { describe, expect, it } from 'vitest';
import { createChange, createRepo, places, type Files } from '../support/repo.js';

const lint = async (files: Files) => places(await createRepo(files).check());

describe('imports', () => {
  it.each([
    'Ask @alice, or me@example.com.',
    'Install @scope/pkg, @types/node/index.d.ts and pkg@1.2.',
    'Use @Override and @pytest.mark.slow.',
    'In `@docs/nope.md` and (@nope.md).',
    '```\n@nope.md\n```\n\n    @nope.md',
    '<!-- @nope.md -->',
    '@~/.claude/mine.md @build/made.md',
    '@docs/a.md#part @docs/with\\ space.md @docs/',
  ])('finds none broken in %j', async (text) => {
    expect(
      await lint({ 'CLAUDE.md': text, 'docs/a.md': '', 'docs/with space.md': '', '.gitignore': 'build/\n' }),
    ).toEqual([]);
  });

  it.each([
    ['@docs/nope.md', 'does not exist'],
    ['- see @./nope', 'does not exist'],
    ['@../outside.md', 'outside the repository'],
    ['@docs/A.md', 'letter case'],
    ['Read @docs/a.md.', 'counts as part of the name'],
  ])('reports %j', async (text, said) => {
    const { findings } = await createRepo({ 'CLAUDE.md': text, 'docs/a.md': '' }).check();
    expect(findings.map(({ rule, message, hint }) => `${rule} ${message} ${hint}`)).toEqual([
      expect.stringMatching(new RegExp(`^agent/broken-import.*${said}`)),
    ]);
  });

  it('follows them, into a cycle and past the depth that the agent goes to', async () => {
    expect(await lint({ 'CLAUDE.md': '@AGENTS.md', 'AGENTS.md': '@CLAUDE.md\n@nope.md' })).toEqual([
      'agent/broken-import AGENTS.md:1',
      'agent/broken-import AGENTS.md:2',
    ]);
    const chain = Object.fromEntries(
      [1, 2, 3, 4, 5].map((step) => [`${step}.md`, step < 5 ? `@${step + 1}.md` : '']),
    );
    expect(await lint({ 'CLAUDE.md': '@1.md', ...chain })).toEqual(['agent/broken-import 4.md:1']);
    expect(await lint({ 'GEMINI.md': '@1.md', ...chain })).toEqual([]);
  });

  it('blames the change that moves the target, and can fix it', async () => {
    const repo = createChange(
      { 'CLAUDE.md': 'See @docs/a.md\n', 'docs/a.md': '# Style\n' },
      { 'docs/a.md': null, 'docs/b.md': '# Style\n' },
    );
    expect((await repo.run('check', '--base', 'main')).code).toBe(1);
    await repo.run('check', '--base', 'main', '--fix');
    expect(repo.read('CLAUDE.md')).toBe('See @docs/b.md\n');
  });
});

it.each<[string, string, string?]>([
  [
    '.cursor/rules/a.mdc',
    '---\ndescription: Types: strict\nglobs: **/*.{ts,tsx},src/**\nalwaysApply: false\n---\n',
  ],
  ['.cursor/rules/a.mdc', '---\nglobs: *.ts,*.vue\n---\n[a](mdc:src/a.ts) [b](src/a.ts)'],
  ['AGENTS.md', 'For each ticket, write: **[KILN-1](link): {Summary}**'],
  ['.cursor/rules/a.mdc', 'Write [filename](mdc:filename). Example: [a](mdc:a.prisma)'],
  ['.cursor/rules/a.mdc', '[a](mdc:src/nope.ts)', 'link/missing-target 1'],
  ['.cursor/rules/a.mdc', '---\nalwaysApply: "yes"\n---\n', 'agent/frontmatter 2'],
  ['.cursor/rules/a.mdc', '---\nglobs: src/**,old/**\n---\n', 'agent/dead-scope 2'],
  ['.cursor/rules/a.mdc', '---\nalwaysApply: true\nUse tabs.\n', 'agent/frontmatter 1'],
  ['.kiro/steering/a.md', '\n---\ninclusion: manual\n---\n', 'agent/frontmatter 1'],
  ['.kiro/steering/a.md', '---\ninclusion: fileMatch\n---\n', 'agent/frontmatter 2'],
  ['.github/instructions/a.instructions.md', '---\napplyTo: "src\n---\n', 'agent/frontmatter 3'],
  ['.github/instructions/a.md', 'Use tabs.', 'agent/misplaced 1'],
  ['.claude/rules/a.md', '---\npaths: ["*.ts"]\n---\n', ''],
  ['.claude/rules/a.md', '---\npaths: [src/**]\nglobs: src/**\nowner: me\n---\n'],
  ['.claude/skills/a/SKILL.md', '---\ndescription: Does it: well\nargument-hint: [a] [b]\n---\n'],
  ['.agents/skills/a/SKILL.md', '---\nname: b\ndescription: Does it\n---\n', 'agent/skill 2'],
  ['plugin/skills/a/SKILL.md', '# A\n', 'agent/skill 1'],
  ['.agents/skills/a/skill.md', '', 'agent/misplaced 1'],
  ['.claude/agents/a.md', '---\nname: a\ndescription: b\nallowed-tools: Read\n---\n', 'agent/subagent 4'],
  ['.gemini/commands/a.toml', 'description = "a"\n', 'agent/subagent 1'],
  ['.vscode/mcp.json', '{\n"mcpServers": {}}', 'agent/mcp-config 2'],
  ['.cursor/mcp.json', '{"mcpServers": {\n// Ours\n"a": {"args": []},}}', 'agent/mcp-config 3'],
  ['.codex/config.toml', '[mcp_servers.a]\ncommand = "a"\nenv = { KEY = "${KEY}" }\n', 'agent/mcp-config 1'],
  ['opencode.json', '{"mcp": {"a": {"type": "local", "command": ["a"]}}}'],
  ['.windsurf/rules/a.md', 'a'.repeat(12_001), 'agent/too-large 1'],
  ['claude.md', '', 'agent/misplaced 1'],
  ['.claude/rules/a.md', '---\npaths: ["*.go"]\n---\n', 'agent/dead-scope 2'],
  ['.gemini/agents/far.md', '---\nkind: remote\nname: far\nagent_card_url: https://example.com\n---\n', ''],
  ['.gemini/agents/far.md', '---\n- name: far\n  agent_card_url: https://example.com\n---\n', ''],
  ['.gemini/agents/_draft.md', '---\nname: a\n---\n', ''],
  ['.gemini/agents/a.md', '---\nname: Code Reviewer\ndescription: d\n---\n', 'agent/subagent 2'],
  ['.agents/skills/a/SKILL.md', '---\nname: a\ndescription: Deploys. Use when: asked\n---\n', ''],
  ['.agents/skills/a/SKILL.md', '---\nname: a\ndescription: "Deploys\n---\n', 'agent/skill 4'],
  ['.ai-rulez/skills/x/SKILL.md', 'No description.\n', ''],
  ['.stdai/standards/skills/x/SKILL.md', '---\ndescription: d\nallowed_tools: [Read]\n---\n', ''],
  ['.clinerules/a.md', '---\npaths: src/**\n---\nText\n', 'agent/frontmatter 2'],
  ['.cline/rules/a.md', '---\npaths: [gone/**]\n---\nText\n', 'agent/dead-scope 2'],
  ['.clinerules/skills/a/notes.md', '---\npaths: [gone/**]\n---\nText\n', ''],
])('judges %s with %j', async (file, text, found) => {
  expect(await lint({ [file]: text, 'src/a.ts': '' })).toEqual(
    found ? [found.replace(' ', ` ${file}:`)] : [],
  );
});

it.each(['text', 'json', 'markdown', 'sarif', 'github', 'gitlab'])(
  'never echoes a credential as %s',
  async (format) => {
    const token = `ghp_${'a1B2c3D4e5F6'.repeat(3)}`;
    const { code, stdout } = await createRepo({ 'AGENTS.md': `Use ${token} for [this](nope.md).\n` }).run(
      'check',
      '--format',
      format,
    );
    expect([code, stdout.includes('GitHub token'), stdout.includes(token.slice(4, 16))]).toEqual([
      1,
      true,
      false,
    ]);
  },
);

describe('size', () => {
  const files = {
    'AGENTS.md': 'a'.repeat(20_000),
    'api/AGENTS.md': 'b'.repeat(20_000),
    'CLAUDE.md': '@AGENTS.md\n',
  };

  it('counts imports and nested files', async () => {
    const repo = createRepo(files);
    expect((await repo.json('budget', 'claude', 'codex')).agents).toMatchObject([
      { agent: 'claude', bytes: 20_011, tokens: 5003 },
      { agent: 'codex', bytes: 20_000, deepest: { folder: 'api', bytes: 40_000 }, limit: 32_768 },
    ]);
    expect([(await repo.run('budget')).code, (await repo.run('budget', '--strict')).code]).toEqual([0, 1]);
    expect(places(await repo.check())).toEqual(['agent/too-large api/AGENTS.md:1']);
  });

  it('takes the files that the config adds and drops', async () => {
    const config = 'agents: { files: { codex: ["**/TEAM.md", "!api/AGENTS.md"] } }\n';
    expect(await lint({ ...files, '.docgate.yml': config, 'web/TEAM.md': 'c'.repeat(20_000) })).toEqual([
      'agent/too-large web/TEAM.md:1',
    ]);
  });
});

it('names whole words that a main file lacks', async () => {
  const { findings } = await createRepo({ 'CLAUDE.md': '# A\n' }).check(
    '--profile',
    'agent-instructions',
    'CLAUDE.md',
  );
  expect(findings.map(({ message }) => message)).toContain(
    'No alternative holds (There is no heading with "Commands", "commands", "Build", "Test", "Scripts" or "Development")',
  );
});
