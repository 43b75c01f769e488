import { DIALECTS, readScope, type Dialect } from '../../agents/dialects.js';
import { readHeader } from '../../agents/header.js';
import { nearest } from '../../base/nearest.js';
import { readAgentFiles } from '../../workspace/agents.js';
import { defineRule, type Rule } from '../rule.js';

/** The keys by which some agent limits a rule. */
const SCOPING = new Set(
  Object.values<Dialect>(DIALECTS).flatMap(({ globKey = '', values = {} }) => [
    globKey,
    ...Object.keys(values),
  ]),
);

export const ignoredKey: Rule = defineRule({
  id: 'agent/ignored-key',
  description: "A rule file does not scope itself with another agent's key.",
  rationale:
    'A rule copied from Cursor to Claude Code keeps its `globs`, which Claude Code ignores, so it loads in every session. ' +
    'Slips of a valid key are reported too. Other unknown keys are harmless, and left alone.',
  severity: 'warning',
  recommended: true,
  examples: {
    failing: {
      files: { '.claude/rules/api.md': '---\nglobs: src/**\n---\nValidate input.\n', 'src/api.ts': '' },
    },
    passing: {
      files: { '.claude/rules/api.md': '---\npaths: [src/**]\n---\nValidate input.\n', 'src/api.ts': '' },
    },
  },

  scope: 'repository',
  async *check({ workspace }) {
    for (const { path: file, text, agent } of await readAgentFiles(workspace, 'rule')) {
      const dialect = agent.rules?.dialect;
      if (!dialect) continue;
      const { data, lineOf } = readHeader(text);
      const scope = readScope(dialect, data);
      // Where the agent's own key already scopes the rule, the other is there for another agent.
      const isScoped = scope?.apply === 'paths';
      for (const [key, value] of Object.entries(data)) {
        if (dialect.keys.includes(key) || value === null || value === '') continue;
        const isMoot = isScoped || (key === 'alwaysApply' && value === (scope?.apply === 'always'));
        const meant = SCOPING.has(key)
          ? isMoot
            ? undefined
            : (dialect.globKey ?? '')
          : nearest(
              key,
              dialect.keys.filter((known) => SCOPING.has(known) && !(known in data)),
            );
        if (meant === undefined) continue;
        yield {
          file,
          at: lineOf(key),
          message: `${agent.title} ignores "${key}"${scope?.apply === 'always' ? ', so this rule always loads' : ''}`,
          subject: key,
          hint: meant
            ? `Its key is "${meant}"`
            : 'It cannot limit a rule, so say in the text when the rule applies',
        };
      }
    }
  },
});
