import { compileGlob } from '../../base/glob.js';
import { matchesAnything } from '../../repo/lookup.js';
import { defineRule, type Rule } from '../rule.js';

export const requiredFiles: Rule = defineRule({
  id: 'file/required',
  description: 'Some files exist.',
  rationale: 'Each of `paths` is a file, a folder or a pattern, and need not be Markdown.',
  severity: 'error',
  recommended: false,
  options: ({ z, globs }) => z.strictObject({ paths: globs }),
  examples: {
    config: 'rules:\n  file/required: { paths: [LICENSE] }\n',
    failing: { files: { 'README.md': '# Widget\n' } },
    passing: { files: { 'README.md': '# Widget\n', LICENSE: 'MIT\n' } },
  },

  scope: 'repository',
  check: ({ workspace: { snapshot, loaded } }, { paths }) =>
    paths
      .filter((path) => !matchesAnything(snapshot, compileGlob(path)))
      .map((path) => {
        const { file, line } = loaded.locate(['rules', 'file/required']);
        return { file, at: line, message: `${path} is required, and does not exist` };
      }),
});
