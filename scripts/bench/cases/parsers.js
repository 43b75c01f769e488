export default function parsers({ clone, docgate }) {
  const { root, name } = clone('rust-lang/rfcs');
  return {
    title: `a whole check of ${name} with each parser`,
    timed: { satteri: docgate(root, 'check'), remark: docgate(root, 'check', '--parser', 'remark') },
    ratios: [{ of: 'satteri', to: 'remark', limit: 0.1 }],
    memory: { satteri: 300 },
  };
}
