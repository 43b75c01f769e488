import { expect, it } from 'vitest';
import { createChange } from '../support/repo.js';
import { openPullRequest } from '../support/runner.js';

const cli = (help: string) => `program.option('--vent', '${help}');\n`;
const BEFORE = {
  'cli.js': cli('Open the vent for the first hour of every firing'),
  'README.md':
    '# Kiln\n\n- `--vent`: Open the vent for the first\n  hour of every firing. See [more](old.md).\n',
  'old.md': '# Vents\n',
};
const AFTER = {
  'cli.js': cli('Keep the vent open until the kiln has reached 300 degrees'),
  'old.md': null,
  'new.md': '# Vents\n',
};
const REPAIRED = /- `--vent`: Keep the vent [\w\s]+ 300\s+degrees\. See \[more\]\(new\.md\)\./;

it('suggests a fix of several lines together with another on its last line', async () => {
  const { api, run } = await openPullRequest(BEFORE, {
    ...AFTER,
    'README.md': `${BEFORE['README.md']}\nMore.\n`,
  });
  await run({ inputs: { suggestions: 'true' } });
  expect(api.reviews).toMatchObject([
    {
      comments: [
        {
          path: 'README.md',
          start_line: 3,
          line: 4,
          body: expect.stringMatching(`suggestion\n${REPAIRED.source}\n\`\`\`$`),
        },
      ],
    },
  ]);
});

it('applies the same with --fix, and keeps CRLF', async () => {
  const repo = createChange({ ...BEFORE, 'README.md': BEFORE['README.md'].replaceAll('\n', '\r\n') }, AFTER);
  expect((await repo.check('--base', 'main', '--fix')).findings).toEqual([]);
  expect(repo.read('README.md')).toMatch(REPAIRED);
  expect(repo.read('README.md')).not.toMatch(/(?<!\r)\n/);
});

it('marks the new definition of a missing entry in the check run', async () => {
  const three = "program.option('--cone').option('--hold').option('--vent');\n";
  const { api, run } = await openPullRequest(
    { 'README.md': '- `--cone`\n- `--hold`\n- `--vent`\n', 'cli.js': three },
    { 'cli.js': `${three}program.option('--ramp');\n` },
  );
  const { outputs, report } = await run();
  expect(api.checkRuns[0].annotations).toMatchObject([
    { path: 'README.md', start_line: 1 },
    { path: 'cli.js', start_line: 2, end_line: 2, annotation_level: 'warning' },
  ]);
  expect([outputs.warnings, report.findings.length]).toEqual(['1', 1]);
});
