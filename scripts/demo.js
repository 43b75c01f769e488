// Makes a small repository with a pull request that breaks its docs, and checks it. Arguments go to the check.
import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

const SETUP = '# Setup\n\nInstall it with npm, and then create a pool for each database that you use.\n';
const pool = (option) =>
  `export function createPool({ ${option} = 10 }) {\n  return { size: ${option} };\n}\n`;
const cli = (timeout, more = '') => `program
  .option('--host <name>', 'the server')
  .option('--port <number>', 'its port')
  .option('--timeout <seconds>', 'how long to wait', ${timeout})${more};
`;

const main = {
  'README.md':
    '# Widget\n\nStart with the [setup guide](docs/setup.md).\n\nSee also the [FAQ](docs/faq.md).\n',
  'docs/setup.md': SETUP,
  'docs/pool.md':
    '# The pool\n\nSet `maxKeepalive` to limit idle connections.\n\n## Paths\n\n- `src/pool.js`\n',
  'docs/auth.md': '# Signing in\n\nA session lasts an hour.\n\n## Paths\n\n- `src/auth.js`\n',
  'docs/cli.md':
    '# Flags\n\n- `--host`: the server\n- `--port`: its port\n- `--timeout`: seconds to wait. Default: `30`\n',
  'src/cli.js': cli(30),
  'src/pool.js': pool('maxKeepalive'),
  'src/auth.js': 'export const sessionHours = 1;\n',
};
const pullRequest = {
  'docs/setup.md': null,
  'docs/install.md': SETUP,
  'docs/auth.md': main['docs/auth.md'].replace('an hour', 'a day'),
  'src/cli.js': cli(60, "\n  .option('--retry', 'try again after a failure')"),
  'src/pool.js': pool('maxIdle'),
  'src/auth.js': 'export const sessionHours = 24;\n',
};

const cwd = fs.mkdtempSync(path.join(os.tmpdir(), 'docgate-demo-'));
const identity = ['user.name=Demo', 'user.email=demo@example.com', 'commit.gpgSign=false'].flatMap(
  (setting) => ['-c', setting],
);
const git = (...args) => execFileSync('git', [...identity, ...args], { cwd, stdio: 'pipe' });

function commit(files) {
  for (const [file, text] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(cwd, file)), { recursive: true });
    if (text === null) fs.rmSync(path.join(cwd, file));
    else fs.writeFileSync(path.join(cwd, file), text);
  }
  git('add', '--all');
  git('commit', '--no-verify', '--message', 'Change');
}

try {
  git('init', '--initial-branch=main');
  commit(main);
  git('switch', '--create', 'topic');
  commit(pullRequest);

  console.error(
    'A pull request renames a guide and an option, changes a default and adds a flag.\n\n$ docgate check --base main\n',
  );
  const args = [
    path.join(import.meta.dirname, '../dist/cli.js'),
    'check',
    '--base',
    'main',
    ...process.argv.slice(2),
  ];
  // The check is meant to fail the gate.
  process.exitCode = spawnSync(process.execPath, args, { cwd, stdio: 'inherit' }).status === 1 ? 0 : 1;
} finally {
  fs.rmSync(cwd, { recursive: true, force: true });
}
