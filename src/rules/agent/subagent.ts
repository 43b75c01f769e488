import { readHeader } from '../../agents/header.js';
import { readPrompt } from '../../agents/prompts.js';
import { UserError } from '../../base/errors.js';
import { nearest } from '../../base/nearest.js';
import { readAgentFiles } from '../../workspace/agents.js';
import { defineRule, type Rule } from '../rule.js';
import { unseenHeader } from './frontmatter.js';

/** The agents that are known to drop a subagent without these. */
const REQUIRED: Partial<Record<string, string[]>> = {
  claude: ['name', 'description'],
  codex: ['name', 'description'],
  gemini: ['name', 'description'],
  copilot: ['description'],
};

export const subagent: Rule = defineRule({
  id: 'agent/subagent',
  description: 'A subagent or command file has what its agent needs to load it.',
  rationale:
    'Without its name or description a subagent is never offered. A Markdown file with no frontmatter at all may be a note, so it is a warning.',
  severity: 'error',
  recommended: true,
  examples: {
    failing: { files: { '.claude/agents/reviewer.md': '---\nname: reviewer\n---\nReview it.\n' } },
    passing: {
      files: {
        '.claude/agents/reviewer.md': '---\nname: reviewer\ndescription: Reviews a diff.\n---\nReview it.\n',
      },
    },
  },

  scope: 'repository',
  async *check({ workspace }) {
    for (const { path: file, text, agent, role, name } of await readAgentFiles(
      workspace,
      'subagent',
      'command',
    )) {
      const shelf = role === 'command' ? agent.commands : agent.subagents;
      if (!shelf || /(?:^|\/)readme$/i.test(name)) continue;
      try {
        const { data, body } = readPrompt(shelf, file, text);
        if (shelf.textKey && !body && file.endsWith('.toml'))
          yield { file, message: `There is no ${shelf.textKey}` };
        if (role === 'command') continue;
        const header = readHeader(text);
        const absent = (REQUIRED[agent.name] ?? []).filter((key) => !data[key]);
        if (header.unseen) yield { ...unseenHeader(header, agent), file };
        else if (absent.length > 0)
          yield {
            file,
            message: `The subagent has no ${absent.join(' or ')}`,
            severity: Object.keys(data).length === 0 ? 'warning' : undefined,
          };
        if (agent.name !== 'claude') continue;

        if (typeof data.name === 'string' && !/^[a-z\d]+(?:-[a-z\d]+)*$/.test(data.name))
          yield {
            file,
            at: header.lineOf('name'),
            message: `The name "${data.name}" is not lower-case letters and hyphens`,
            severity: 'warning',
          };
        for (const key of Object.keys(data).filter((each) => !shelf.keys.includes(each))) {
          const meant =
            key === 'allowed-tools'
              ? 'tools'
              : nearest(
                  key,
                  shelf.keys.filter((each) => !(each in data)),
                );
          if (meant)
            yield {
              file,
              at: header.lineOf(key),
              message: `${agent.title} ignores "${key}"`,
              hint: `Its key is "${meant}"`,
              severity: 'warning',
            };
        }
      } catch (error) {
        if (!(error instanceof UserError)) throw error;
        yield { file, at: error.place?.line, message: `The file is ${error.message}` };
      }
    }
  },
});
