import { SOURCE_FOLDER } from '../../agents/files.js';
import { once } from '../../base/collections.js';
import { findCredentials } from '../../base/credentials.js';
import { indexLines } from '../../base/lines.js';
import { pathsWithin, peekText } from '../../repo/lookup.js';
import { agentFilesOf, agentPathsOf } from '../../workspace/agents.js';
import { defineRule, type Rule } from '../rule.js';

const config = (key: string): Record<string, string> => ({
  '.mcp.json': `{ "mcpServers": { "db": { "command": "db-mcp", "env": { "API_KEY": "${key}" } } } }\n`,
});

export const credential: Rule = defineRule({
  id: 'agent/credential',
  description: "An agent's files hold no literal credential.",
  rationale:
    'They are committed, and sent to a model. The value is never shown in any output. A token in a known format ' +
    'is an error, and a random-looking value under a telling name a warning. Placeholders and references are fine.',
  severity: 'error',
  recommended: true,
  examples: { failing: { files: config('q7Zk2Lw9Xc4Vb8Nm3Rt6') }, passing: { files: config('${API_KEY}') } },

  scope: 'repository',
  async *check({ workspace }) {
    const { snapshot } = workspace;
    const paths = [
      ...agentFilesOf(workspace).map(({ path }) => path),
      ...agentPathsOf(workspace).filter((path) =>
        /(?:settings|mcp)[^/]*\.(?:json|ya?ml)$|mcpServers\//.test(path),
      ),
      ...pathsWithin(snapshot, SOURCE_FOLDER),
      '.aider.conf.yml',
    ];
    for (const file of new Set(paths.filter((path) => snapshot.entries.get(path)?.kind === 'file'))) {
      const text = (await peekText(snapshot, file)) ?? '';
      const lines = once(() => indexLines(text));
      for (const { start, end, kind, certain } of findCredentials(text)) {
        yield {
          file,
          at: lines().rangeAt(start, end),
          message: `This ${certain ? 'is' : 'looks like'} ${kind}`,
          hint: 'Revoke it, and refer to an environment variable instead',
          severity: certain ? undefined : 'warning',
        };
      }
    }
  },
});
