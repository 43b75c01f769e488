import * as z from 'zod';

export const compileSchema = z.strictObject({});
