import { defineRule, type Rule } from '../rule.js';

export const unreadable: Rule = defineRule({
  id: 'file/unreadable',
  description: 'Every document can be read and parsed.',
  rationale:
    'A document that is binary, a Git LFS pointer or past a limit cannot be checked, and that must not pass for a ' +
    'clean result. The other files are still checked.',
  severity: 'error',
  recommended: true,
  examples: {
    failing: {
      files: { 'guide.md': 'version https://git-lfs.github.com/spec/v1\noid sha256:4d7a\nsize 9\n' },
    },
    passing: { files: { 'guide.md': '# Guide\n' } },
  },

  scope: 'repository',
  *check({ workspace, documents }) {
    for (const path of documents) {
      const error = workspace.unreadable.get(path);
      if (error) yield { file: path, message: `${error.message}, so it was not checked`, hint: error.hint };
    }
  },
});
