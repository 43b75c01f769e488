import * as z from 'zod';
import { choice, globs } from './fields.js';

export const verifySchema = z.strictObject({
  files: globs.optional().describe('The documents whose commands are run. The default is all.'),
  timeout: z.number().positive().default(30).describe('Seconds for each block.'),
  output: choice(['fail', 'warn', 'ignore'])
    .default('fail')
    .describe('What it means when output is not as the doc expects.'),
});
