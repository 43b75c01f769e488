import { CONTRACT_RULES } from './contracts.js';
import { RECOMMENDED_RULES } from './recommended.js';
import type { Rule } from './rule.js';

export const RULES: readonly Rule[] = [...RECOMMENDED_RULES, ...CONTRACT_RULES];
