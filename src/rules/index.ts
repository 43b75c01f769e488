import { agentRules } from './agent/index.js';
import { ignoredSetting } from './config/ignored-setting.js';
import { unmatchedPattern } from './config/unmatched-pattern.js';
import { contractRules } from './contracts.js';
import { unreadable } from './file/unreadable.js';
import { deadPattern } from './impact/dead-pattern.js';
import { docNotUpdated } from './impact/doc-not-updated.js';
import { missingAnchor } from './link/missing-anchor.js';
import { missingTarget } from './link/missing-target.js';
import { policyRules } from './policy/index.js';
import type { Rule } from './rule.js';
import { invalidSuppression } from './suppression/invalid.js';
import { syncRules } from './sync/index.js';

export const RULES: readonly Rule[] = [
  missingTarget,
  missingAnchor,
  docNotUpdated,
  deadPattern,
  ...agentRules,
  ...syncRules,
  ...contractRules,
  ...policyRules,
  unmatchedPattern,
  ignoredSetting,
  invalidSuppression,
  unreadable,
];
