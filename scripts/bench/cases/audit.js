export default function audit({ clone, docgate }) {
  const { root, name } = clone('vitejs/vite');
  return {
    title: `an audit of ${name}, against printing its history`,
    timed: {
      audit: docgate(root, 'audit'),
      git: { argv: ['git', 'log', '-p', '--first-parent'], cwd: root },
    },
    ratios: [{ of: 'audit', to: 'git', limit: 2 }],
    memory: { audit: 500 },
  };
}
