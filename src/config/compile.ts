import * as z from 'zod';

const shown = z.boolean().default(true);

export const compileSchema = z.strictObject({
  name: z.string().min(1).default('docs').describe('The name of the skill.'),
  description: z.string().min(1).optional().describe('When an agent should use it.'),
  outdir: z.string().min(1).optional().describe('Its folder. The default is .claude/skills/<name>.'),
  sections: z
    .strictObject({ architecture: shown, rules: shown, dependencies: shown, workflow: shown })
    .prefault({}),
});
