import { classify } from '../../agents/files.js';
import { readHeader } from '../../agents/header.js';
import { AGENTS } from '../../agents/table.js';
import { unlessUnreadable } from '../../base/errors.js';
import { folderOf, nameOf } from '../../base/paths.js';
import { agentFilesOf, agentPathsOf } from '../../workspace/agents.js';
import type { Workspace } from '../../workspace/workspace.js';
import { defineRule, type Problem, type Rule } from '../rule.js';

/** Places that people try, and where the file belongs. */
const WRONG_PLACES: Record<string, string> = {
  'copilot-instructions.md': '.github/copilot-instructions.md',
  '.github/copilot_instructions.md': '.github/copilot-instructions.md',
  '.claude/mcp.json': '.mcp.json',
  '.claude/.mcp.json': '.mcp.json',
};

export const misplaced: Rule = defineRule({
  id: 'agent/misplaced',
  description: "An agent's file is where the agent looks for it.",
  rationale: 'A file with the wrong suffix, letter case or depth is never loaded, and nothing says so.',
  severity: 'warning',
  recommended: true,
  examples: {
    failing: { files: { '.cursor/rules/style.md': 'Use tabs.\n' } },
    passing: { files: { '.cursor/rules/style.mdc': '---\nalwaysApply: true\n---\nUse tabs.\n' } },
  },

  scope: 'repository',
  async *check({ workspace }) {
    const known = new Set(agentFilesOf(workspace).map(({ path }) => path));
    for (const [file, place] of Object.entries(WRONG_PLACES)) {
      if (workspace.snapshot.entries.has(file) && !known.has(file) && !known.has(place))
        yield { file, message: 'No agent looks for this file here', hint: `Move it to ${place}` };
    }
    for (const file of agentPathsOf(workspace)) {
      const fault = /^readme\./i.test(nameOf(file))
        ? undefined
        : await faultOf(workspace, file, known.has(file));
      if (fault) yield { ...fault, file };
    }
  },
});

async function faultOf(
  workspace: Workspace,
  path: string,
  isKnown: boolean,
): Promise<Omit<Problem, 'file'> | undefined> {
  const rename = (title: string, name: string): Omit<Problem, 'file'> => ({
    message: `${title} never loads this file`,
    hint: `Rename it to ${name}`,
  });
  if (isKnown) {
    const { agent, role, name = '' } = classify(path) ?? {};
    const isTooDeep = role === 'rule' && agent?.name === 'antigravity' && name.includes('/');
    return isTooDeep
      ? { message: `${agent.title} loads no rules from subfolders`, hint: 'Move it up' }
      : undefined;
  }
  for (const { title, main, rules, skills } of AGENTS) {
    const proper = main.find((name) => name !== path && name.toLowerCase() === path.toLowerCase());
    if (proper) return workspace.snapshot.entries.has(proper) ? undefined : rename(title, proper);
    if (!/\.mdc?$/i.test(path)) continue;

    if (
      rules?.folders.some((folder) => `/${path}`.includes(`/${folder}/`)) &&
      !path.endsWith(rules.suffix) &&
      nameOf(path) !== 'RULE.md'
    )
      return rename(title, nameOf(path).replace(/(?:\.instructions?)?\.mdc?$/i, rules.suffix));
    const home = `/${folderOf(path)}`;
    if (
      /^skill\.md$/i.test(nameOf(path)) &&
      nameOf(path) !== 'SKILL.md' &&
      skills.some((folder) => folderOf(home).endsWith(`/${folder}`))
    )
      return rename(title, 'SKILL.md');
    if (
      skills.some((folder) => home.endsWith(`/${folder}`)) &&
      readHeader(await unlessUnreadable(workspace.text(path), '')).data.description
    )
      return {
        message: `${title} loads a skill only from a folder of its own`,
        hint: `Move it to ${nameOf(path)
          .replace(/\.\w+$/, '')
          .replace(/^SKILL$/, '<name>')}/SKILL.md`,
      };
  }
  return undefined;
}
