import * as z from 'zod';
import { choice, glob, globs, regex } from './fields.js';

const check = <const T extends string, S extends z.core.$ZodLooseShape>(type: T, inputs: S) =>
  z.strictObject({
    type: z.literal(type),
    inputs: z.strictObject(inputs),
    evidence: z.string().optional().describe('The message of a failure.'),
  });

/** A check of the repository's files, in the shape of a rule of an AlignTrue pack. */
export const checkSchema = z.strictObject({
  id: z.string().regex(/^[\w./-]+$/, 'use letters, digits and hyphens'),
  severity: choice(['must', 'should', 'may']).default('must'),
  applies_to: globs.optional().describe('The files to look at, where the check has no "include".'),
  guidance: z.string().optional(),
  autofix: z.strictObject({ hint: z.string() }).optional(),
  check: z.discriminatedUnion('type', [
    check('file_presence', { pattern: glob, must_exist: z.boolean().default(true) }),
    check('path_convention', {
      pattern: z.string().min(1).describe('With "convention" a glob; without, a regex for the file name.'),
      convention: z.enum(['kebab-case', 'snake_case', 'camelCase', 'PascalCase']).optional(),
      include: globs.optional(),
      message: z.string().optional(),
    }),
    check('manifest_policy', {
      manifest: z.string().min(1).default('package.json'),
      lockfile: z.string().min(1).optional(),
      require_pinned: z.boolean().default(true),
    }),
    check('regex', {
      pattern: regex,
      include: globs.optional(),
      allow: z.boolean().default(false).describe('True: each file must match. False: none may.'),
    }),
    check('command_runner', {
      command: z.string().min(1),
      working_dir: z.string().optional(),
      expect_exit_code: z.int().default(0),
      timeout_ms: z.int().positive().default(30_000),
    }),
  ]),
});

export type RepositoryCheck = z.output<typeof checkSchema>;
