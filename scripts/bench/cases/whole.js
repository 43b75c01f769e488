export default function whole({ clone, docgate, rumdl }) {
  const { root, name } = clone('rust-lang/rfcs');
  return {
    title: `a whole check of ${name}, against rumdl's two link rules`,
    timed: { docgate: docgate(root, 'check'), rumdl: rumdl(root) },
    ratios: [{ of: 'docgate', to: 'rumdl', limit: 1.25, aim: 0.8 }],
    memory: { docgate: 300 },
  };
}
