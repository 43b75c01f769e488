import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';

const POLICIES = [
  'rules: { stale/name: error }\n',
  'exclude: [archive/]\n',
  'coverage: { exclude: [scripts/] }\n',
];

export default function policy({ clone, repository, docgate, folder, git }) {
  const { root, name } = clone('fastify/fastify');
  const env = { DOCGATE_CACHE: folder() };
  const copy = (config) => {
    const target = folder();
    git(target, 'clone', '--quiet', '--shared', root, '.');
    fs.writeFileSync(path.join(target, '.docgate.yml'), config);
    return target;
  };
  const sources = POLICIES.map(
    (text) => `  - { git: ${JSON.stringify(repository({ 'docgate.yml': text }))}, ref: main }\n`,
  );
  const [inline, shared] = [copy(POLICIES.join('')), copy(`extends:\n${sources.join('')}`)];
  const [program, ...args] = docgate(shared, 'lock').argv;
  execFileSync(program, args, { cwd: shared, env: { ...process.env, ...env } });
  return {
    title: `a check of ${name} under three cached sources, against the same settings in its own config`,
    timed: { shared: { ...docgate(shared, 'check'), env }, inline: docgate(inline, 'check') },
    ratios: [{ of: 'shared', to: 'inline', limit: 1.1 }],
  };
}
