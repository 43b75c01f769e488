import { defineRule, type Rule } from '../rule.js';

export const ignoredSetting: Rule = defineRule({
  id: 'config/ignored-setting',
  description: 'Everything in a config takes effect.',
  rationale:
    "An unknown key in docgate's own config stops the run. In another tool's config it may be newer than docgate, " +
    'so it is only reported.',
  severity: 'warning',
  recommended: true,
  examples: {
    failing: {
      files: {
        '.pave.toml': '[pave]\nversion = "0.1"\n\n[docs]\nroot = "docs"\ncolour = true\n',
        'docs/index.md': '# Docs\n',
      },
    },
    passing: {
      files: {
        '.pave.toml': '[pave]\nversion = "0.1"\n\n[docs]\nroot = "docs"\n',
        'docs/index.md': '# Docs\n',
      },
    },
  },

  scope: 'repository',
  check: ({ workspace }) =>
    workspace.loaded.warnings.map(({ place, message, hint }) => ({
      file: place.file,
      at: place.line,
      message,
      hint,
    })),
});
