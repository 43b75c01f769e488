// Installs docgate outside this checkout, from a tarball and from a git URL, and uses it as a user would.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';

const root = path.join(import.meta.dirname, '..');
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), 'docgate-package-'));
const run = (cwd, program, ...args) =>
  execFileSync(program, args, {
    cwd,
    encoding: 'utf8',
    stdio: 'pipe',
    shell: process.platform === 'win32',
  }).trim();

const PROGRAM = `import { loadProfile, parse, validate, type Finding } from 'docgate';
const { findings } = await validate(await parse('# Title'), await loadProfile('adr'));
const first: Finding | undefined = findings[0];
// @ts-expect-error The types are real ones.
export const wrong: string | undefined = first?.line;
console.log(first?.rule);
`;

try {
  const tarball = path.join(scratch, run(root, 'npm', 'pack', '--silent', '--pack-destination', scratch));
  for (const [name, spec] of Object.entries({ tarball, git: `git+${pathToFileURL(root).href}` })) {
    const project = fs.mkdtempSync(path.join(scratch, 'project-'));
    fs.writeFileSync(path.join(project, 'package.json'), '{ "type": "module" }\n');
    fs.writeFileSync(path.join(project, 'use.ts'), PROGRAM);
    run(project, 'npm', 'install', '--no-audit', '--no-fund', spec);

    const docgate = (...args) => run(project, 'npm', 'exec', '--offline', '--', 'docgate', ...args);
    docgate('new', 'adr', 'Try it');
    assert.match(
      docgate('check', '--profile', 'adr', '--parser', 'satteri', 'docs'),
      /no findings in 1 document/,
    );
    assert.equal(docgate('config', 'set', 'extends', 'strict') && docgate('config', 'get', 'strict'), 'true');

    run(
      project,
      'node',
      path.join(root, 'node_modules/typescript/bin/tsc'),
      '--strict',
      '--module',
      'nodenext',
      'use.ts',
    );
    assert.match(run(project, 'node', 'use.js'), /^adr\//);
    assert.ok(fs.existsSync(path.join(project, 'node_modules/docgate/dist/licenses.txt')));
    console.log(`Installed from ${name}: the command, the profiles and the typed import work.`);
  }
} finally {
  fs.rmSync(scratch, { recursive: true, force: true });
}
