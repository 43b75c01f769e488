import { isPersonalSource, SOURCE_FOLDER } from '../../agents/files.js';
import { pathsWithin } from '../../repo/lookup.js';
import { agentFilesOf, agentPathsOf } from '../../workspace/agents.js';
import { defineRule, type Rule } from '../rule.js';

export const personalFile: Rule = defineRule({
  id: 'agent/personal-file',
  description: 'Personal agent files stay out of git.',
  rationale: "One person's preferences and permissions would otherwise become everybody's.",
  severity: 'warning',
  recommended: true,
  examples: {
    failing: { files: { 'CLAUDE.local.md': 'Be brief.\n' } },
    passing: { files: { 'CLAUDE.local.md': 'Be brief.\n', '.gitignore': 'CLAUDE.local.md\n' } },
  },

  scope: 'repository',
  check: ({ workspace }) =>
    [
      ...agentFilesOf(workspace).flatMap(({ path, agent }) =>
        agent.personal && `/${path}`.endsWith(`/${agent.personal}`) ? path : [],
      ),
      ...agentPathsOf(workspace).filter((path) => path.endsWith('/settings.local.json')),
      ...pathsWithin(workspace.snapshot, SOURCE_FOLDER).filter(isPersonalSource),
    ].map((file) => ({
      file,
      message: 'This file is personal, but git tracks it or does not ignore it',
      hint: 'Add it to .gitignore, and untrack it with "git rm --cached"',
    })),
});
