export default function audit({ clone, docgate }) {
  const clones = ['vitejs/vite', 'pydantic/pydantic'].map((id) => ({
    ...clone(id),
    audit: `audit of ${id}`,
    log: `log of ${id}`,
  }));
  return {
    title: `audits of ${clones.map(({ name }) => name).join(' and ')}, against printing their history`,
    timed: Object.fromEntries(
      clones.flatMap(({ root, audit, log }) => [
        [audit, docgate(root, 'audit')],
        [log, { argv: ['git', 'log', '-p', '--first-parent'], cwd: root }],
      ]),
    ),
    ratios: clones.map(({ audit, log }) => ({ of: audit, to: log, limit: 2 })),
    memory: Object.fromEntries(clones.map(({ audit }) => [audit, 500])),
  };
}
