export default function start({ folder, docgate }) {
  const cwd = folder();
  return {
    title: 'starting up, against Node doing nothing',
    timed: {
      node: { argv: [process.execPath, '-e', '0'], cwd },
      version: docgate(cwd, '--version'),
      help: docgate(cwd, '--help'),
    },
    ratios: ['version', 'help'].map((of) => ({ of, to: 'node', limit: 2 })),
  };
}
