import { budgetOf, bytesIn } from '../../agents/budget.js';
import { AGENTS } from '../../agents/table.js';
import { agentFilesOf, readAgentFiles } from '../../workspace/agents.js';
import { defineRule, type Rule } from '../rule.js';

export const tooLarge: Rule = defineRule({
  id: 'agent/too-large',
  description: 'What an agent loads stays within its limits.',
  rationale:
    'Codex drops what is past 32 KiB, counted from the root down to the folder that it works in. Windsurf and ' +
    'Antigravity cut each rule file. `agents.limits` sets a limit for any agent, and imports count towards it. ' +
    '`docgate budget` shows the figures.',
  severity: 'warning',
  recommended: true,
  examples: {
    config: 'agents:\n  limits: { claude: 40 }\n',
    failing: {
      files: { 'CLAUDE.md': '@style.md\n', 'style.md': 'Always, and without any exception, use tabs.\n' },
    },
    passing: { files: { 'CLAUDE.md': '@style.md\n', 'style.md': 'Use tabs.\n' } },
  },

  scope: 'repository',
  async *check({ workspace }) {
    const { snapshot, config } = workspace;
    for (const { path: file, text, agent } of await readAgentFiles(workspace, 'rule')) {
      const limit = agent.limits?.rule ?? Infinity;
      if (text.length > limit)
        yield {
          file,
          message: `The rule has ${text.length} characters, and ${agent.title} reads ${limit}`,
          subject: 'rule',
          hint: 'Split it',
        };
    }
    for (const agent of AGENTS.filter(({ name, limits }) => config.agents.limits[name] ?? limits?.total)) {
      const { files, limit = Infinity } = await budgetOf(
        snapshot,
        config.agents,
        agentFilesOf(workspace),
        agent,
      );
      const byFolder = new Map<string, number>();
      // Only the file that crosses the limit is reported, and not all that come after it.
      for (const { path: file, folder = '', bytes } of files.filter(({ when }) => when !== 'scoped')) {
        const before = bytesIn(byFolder, folder);
        byFolder.set(folder, (byFolder.get(folder) ?? 0) + bytes);
        if (before > limit || before + bytes <= limit) continue;
        yield {
          file,
          message: `With this file ${agent.title} loads ${before + bytes} bytes${folder && ` in ${folder}`}, and its limit is ${limit}`,
          subject: agent.name,
          hint: 'Move what is not always needed into a skill or a scoped rule',
        };
      }
    }
  },
});
