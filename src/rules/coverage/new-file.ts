import { coverageOf } from '../../impact/coverage.js';
import { docSuggester } from '../../impact/suggest.js';
import { defineRule, type Rule } from '../rule.js';

const example = (claim: string): Record<string, string> => ({
  'docs/api.md': `# API\n\n## Paths\n\n- \`${claim}\`\n`,
  'src/routes.ts': 'export const routes = [];\n',
  'src/limits.ts': 'export const perMinute = 60;\n',
});
const before = { 'src/limits.ts': null };

export const newFile: Rule = defineRule({
  id: 'coverage/new-file',
  description: 'Some doc claims each code file that a change adds.',
  rationale:
    'Code that no doc claims can change without anyone being asked about the docs. The rule runs once ' +
    '`coverage.code` is set. Tests and generated files are left out.',
  severity: 'warning',
  recommended: true,
  examples: {
    config: 'coverage: { code: [src/] }\n',
    failing: { before, files: example('src/routes.ts') },
    passing: { before, files: example('src/') },
  },

  scope: 'change',
  async *check({ workspace, comparison }) {
    const added = new Set(
      comparison.change.files.filter(({ status }) => status === 'added').map(({ path }) => path),
    );
    if (!workspace.config.coverage.code || added.size === 0) return;
    for (const file of (await coverageOf(workspace, (path) => added.has(path))).uncovered) {
      const doc = (await docSuggester(workspace))(file);
      yield {
        file,
        message: `No doc claims the new file ${file}`,
        hint: `List it under "## Paths" in ${doc ?? 'the doc that describes it'}`,
      };
    }
  },
});
