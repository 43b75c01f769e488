import { getOrCreate } from '../../base/collections.js';
import { frontmatterLines } from '../../markdown/frontmatter.js';
import { defineRule, type Rule } from '../rule.js';
import type { Validator } from './validator.js';

const validators = new WeakMap<object, Promise<Validator>>();

export const frontmatterSchema: Rule = defineRule({
  id: 'frontmatter/schema',
  description: 'Frontmatter is valid against a JSON Schema.',
  rationale:
    'Sites and catalogues are built from frontmatter, and fail late or silently on a wrong key. `schema` ' +
    'is the schema itself, or the path of a JSON or YAML file. Its `$ref`s may name other files of the ' +
    'repository; nothing is fetched.',
  severity: 'error',
  recommended: false,
  options: ({ z }) =>
    z.strictObject({ schema: z.union([z.string().min(1), z.record(z.string(), z.unknown())]) }),
  examples: {
    config:
      'rules:\n  frontmatter/schema:\n    schema: { required: [title], properties: { title: { type: string } } }\n',
    failing: { files: { 'spec.md': '---\ntitel: Setup\n---\n' } },
    passing: { files: { 'spec.md': '---\ntitle: Setup\n---\n' } },
  },

  scope: 'document',
  async *check({ path: file, frontmatter }, { workspace }, options) {
    const validator = await getOrCreate(validators, options, async () =>
      (await import('./validator.js')).compileSchema(options.schema, workspace),
    );
    if (frontmatter?.error) {
      yield { file, at: frontmatter.error.line, message: `The frontmatter is ${frontmatter.error.message}` };
      return;
    }
    for (const { path, message } of validator(frontmatter?.data ?? {}))
      yield { file, at: frontmatter && frontmatterLines(frontmatter)(path), message };
  },
});
