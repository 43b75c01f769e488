import { codePath, sampleCode, sampleFiles } from '../sample.js';

export default function scaling({ repository, docgate }) {
  const whole = (total, options) =>
    docgate(repository(sampleFiles(total, { sections: 3, ...options })), 'check');
  const change = (changed, options) => {
    const edits = Array.from({ length: changed }, (_, index) => [codePath(index), sampleCode(index, 1)]);
    return docgate(
      repository(sampleFiles(2000, { sections: 1, ...options }), Object.fromEntries(edits)),
      'check',
      '--base',
      'HEAD^',
    );
  };
  const sizes = {
    documents: (times) => whole(1000 * times),
    links: (times) => whole(500, { links: 20 * times }),
    claims: (times) => change(200, { claims: 3 * times }),
    'changed files': (times) => change(200 * times),
  };
  const entries = Object.entries(sizes);
  return {
    title: 'ten times as much of one thing',
    timed: Object.fromEntries(
      entries.flatMap(([name, make]) => [
        [name, make(1)],
        [`10 × ${name}`, make(10)],
      ]),
    ),
    ratios: entries.map(([name]) => ({ of: `10 × ${name}`, to: name, limit: 12, aim: 10 })),
  };
}
