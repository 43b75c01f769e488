import * as z from 'zod';

export const agentsSchema = z.strictObject({});
