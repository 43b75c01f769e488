import { isAgentFile } from '../../agents/files.js';
import { compileGlobs } from '../../base/glob.js';
import { referencesOf } from '../../impact/graph.js';
import { defineRule, type Rule } from '../rule.js';

export const orphan: Rule = defineRule({
  id: 'graph/orphan',
  description: 'Some other document links to each document.',
  rationale:
    'A page that nothing leads to is not read, and so not kept true. `entryPoints` are the pages that ' +
    "readers start from. Agents' instruction files are exempt.",
  severity: 'warning',
  recommended: false,
  options: ({ z, globs }) => z.strictObject({ entryPoints: globs.default([]) }),
  examples: {
    config: 'rules:\n  graph/orphan: { entryPoints: [README.md] }\n',
    failing: { files: { 'README.md': '# Widget\n', 'setup.md': '# Setup\n' } },
    passing: { files: { 'README.md': '[Setup](setup.md)\n', 'setup.md': '# Setup\n' } },
  },

  scope: 'repository',
  async check({ workspace, documents }, { entryPoints }) {
    const [linked, isEntry] = [
      new Set((await referencesOf(workspace)).map(({ target }) => target)),
      compileGlobs(entryPoints),
    ];
    return documents
      .filter((file) => !linked.has(file) && !isEntry(file) && !isAgentFile(file))
      .map((file) => ({
        file,
        message: 'No document links to this one',
        hint: 'Link to it, or list it in entryPoints',
      }));
  },
});
