import type { Rule } from '../rule.js';
import { brokenImport } from './broken-import.js';
import { credential } from './credential.js';
import { deadScope } from './dead-scope.js';
import { frontmatter } from './frontmatter.js';
import { ignoredKey } from './ignored-key.js';
import { mcpConfig } from './mcp-config.js';
import { misplaced } from './misplaced.js';
import { personalFile } from './personal-file.js';
import { skill } from './skill.js';
import { subagent } from './subagent.js';
import { tooLarge } from './too-large.js';

export const AGENT_RULES: readonly Rule[] = [
  brokenImport,
  frontmatter,
  ignoredKey,
  deadScope,
  misplaced,
  skill,
  subagent,
  mcpConfig,
  credential,
  personalFile,
  tooLarge,
];
