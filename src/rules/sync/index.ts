import type { Rule } from '../rule.js';

export const syncRules: readonly Rule[] = [];
