export default function whole({ clone, docgate, rumdl, rumdlFromNpm }) {
  const { root, name } = clone('rust-lang/rfcs');
  return {
    title: `a whole check of ${name}, against rumdl's two link rules`,
    timed: { docgate: docgate(root, 'check'), rumdl: rumdl(root), 'rumdl through npm': rumdlFromNpm(root) },
    ratios: [
      { of: 'docgate', to: 'rumdl', limit: 1.25, aim: 0.8 },
      { of: 'docgate', to: 'rumdl through npm' },
    ],
    memory: { docgate: 300 },
  };
}
