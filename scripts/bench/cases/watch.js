import { spawn } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { createInterface } from 'node:readline';

export default async function watch({ clone, docgate, folder, git }) {
  const { root: original, name } = clone('rust-lang/rfcs');
  const root = folder();
  git(root, 'clone', '--quiet', '--shared', original, '.');
  const docs = git(root, 'ls-files', '*.md').split('\n');

  const [program, ...args] = docgate(root, 'check', '--watch').argv;
  const child = spawn(program, args, { cwd: root, stdio: ['ignore', 'ignore', 'pipe'] });
  const reports = createInterface({ input: child.stderr })[Symbol.asyncIterator]();
  await reports.next();
  const edit = async () => {
    const start = performance.now();
    fs.appendFileSync(path.join(root, docs[docs.length >> 1]), '\nSee [this](missing.md).\n');
    if ((await reports.next()).done) throw new Error('docgate stopped watching');
    return performance.now() - start;
  };
  return {
    title: `from saving one file of ${name} to its report, against a whole check`,
    timed: { edit, whole: docgate(root, 'check') },
    ratios: [{ of: 'edit', to: 'whole', limit: 0.2 }],
    close: () => child.kill(),
  };
}
