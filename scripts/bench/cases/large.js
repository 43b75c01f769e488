import { codePath, docPath, sampleCode, sampleDoc } from '../sample.js';

const [DOCUMENTS, FILES] = [50_000, 500_000];

export default function large({ bareRepository, docgate }) {
  const files = {};
  for (let index = 0; index < DOCUMENTS; index++)
    files[docPath(index)] = sampleDoc(index, DOCUMENTS, { sections: 2 });
  for (let index = 0; index < DOCUMENTS; index++) files[codePath(index)] = sampleCode(index);
  for (let index = 2 * DOCUMENTS; index < FILES; index++)
    files[`packages/package-${index % 5000}/src/module-${index}.ts`] = 'export {};\n';
  const root = bareRepository(files, { [docPath(0)]: null });
  return {
    title: '50,000 documents, each with links and a claim, in a tree of 500,000 files',
    timed: {
      whole: docgate(root, 'check', '--head', 'main'),
      change: docgate(root, 'check', '--base', 'main^', '--head', 'main'),
    },
    ratios: [],
    memory: { whole: 1000, change: 1000 },
  };
}
