import type { Rule } from '../rule.js';

export const agentRules: readonly Rule[] = [];
