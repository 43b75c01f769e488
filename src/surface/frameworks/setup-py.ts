import { entryOf, stringOf } from '../../code/expression.js';
import { requirementOffer } from '../manifests/manifest.js';
import type { Framework } from './framework.js';

/** The Python that `setup(python_requires=">=3.9")` asks for. */
export const setupPy: Framework = {
  languages: ['python'],
  read: (source) =>
    (source.path.endsWith('setup.py') ? source.calls(/\bsetup(?=\()/g) : []).flatMap((call) => {
      const range = entryOf(call, 'python_requires');
      return requirementOffer('python', stringOf(range), range?.offset ?? 0);
    }),
};
