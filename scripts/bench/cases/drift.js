import fs from 'node:fs';
import path from 'node:path';

export default function drift({ clone, docgate, folder, git }) {
  const { root, name } = clone('vitejs/vite');
  const config = path.join(folder(), 'no-drift.yml');
  fs.writeFileSync(
    config,
    `rules: { ${['path', 'script', 'name', 'snippet'].map((kind) => `stale/${kind}: off`).join(', ')} }\n`,
  );
  const empty = path.join(folder(), 'defaults.yml');
  fs.writeFileSync(empty, 'version: 1\n');
  // A commit that changes no code would flatter the rules.
  const head = git(root, 'log', '-1', '--no-merges', '--format=%H', '--', '*/src/*.ts', 'src/*.ts');
  const check = (file) => docgate(root, 'check', '--base', `${head}~5`, '--head', head, '--config', file);
  return {
    title: `five commits of ${name}, with and without the stale/* rules`,
    timed: { with: check(empty), without: check(config) },
    ratios: [{ of: 'with', to: 'without', limit: 1.5 }],
  };
}
