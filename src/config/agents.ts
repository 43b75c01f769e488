import * as z from 'zod';
import { choice, globs, name, oneOrMore } from './fields.js';

export const AGENT_NAMES = [
  'claude',
  'codex',
  'cursor',
  'copilot',
  'windsurf',
  'gemini',
  'aider',
  'cline',
  'opencode',
  'continue',
  'antigravity',
  'kiro',
  'amazonq',
  'jetbrains',
  'junie',
  'trae',
] as const;
export type AgentName = (typeof AGENT_NAMES)[number];

/** The names that the agents also go by, in other tools' configs among others, without their punctuation. */
const OTHER_NAMES: Record<string, AgentName> = {
  claudecode: 'claude',
  codexcli: 'codex',
  openaicodex: 'codex',
  github: 'copilot',
  githubcopilot: 'copilot',
  vscode: 'copilot',
  devin: 'windsurf',
  codeium: 'windsurf',
  geminicli: 'gemini',
  continuedev: 'continue',
  amazonqcli: 'amazonq',
  jetbrainsai: 'jetbrains',
  aiassistant: 'jetbrains',
  traeai: 'trae',
};

export function agentNamed(text: string): AgentName | undefined {
  const plain = text.toLowerCase().replace(/[^a-z]/g, '');
  return (
    AGENT_NAMES.find((known) => known === plain) ??
    (Object.hasOwn(OTHER_NAMES, plain) ? OTHER_NAMES[plain] : undefined)
  );
}

export const agentNames: z.ZodType<AgentName[]> = oneOrMore(
  z.preprocess(
    (value) => (typeof value === 'string' ? (agentNamed(value) ?? value) : value),
    z.enum([...AGENT_NAMES, 'all']),
  ),
).transform((names) => AGENT_NAMES.filter((each) => names.includes(each) || names.includes('all')));

export const slotSchema = z.strictObject({
  description: z.string().optional(),
  format: choice(['text', 'command', 'file', 'url']).default('text'),
  required: z.boolean().default(false),
  default: name.optional(),
});
export type Slot = z.output<typeof slotSchema>;

export const agentsSchema = z.strictObject({
  targets: agentNames.default([]).describe('The agents that "docgate sync" writes files for, or "all".'),
  sets: z
    .record(z.string(), globs)
    .default({})
    .describe('Named sets of rules. Such a rule is written only if a set of it is in use.'),
  use: oneOrMore(z.string()).default([]).describe('The sets in use.'),
  slots: z.record(z.string(), slotSchema).default({}).describe('The variables that the source may hold.'),
  vars: z.record(z.string(), name).default({}).describe('Their values.'),
  gitignore: z.boolean().default(false).describe('Whether the generated files are kept out of git.'),
  files: z
    .partialRecord(z.enum(AGENT_NAMES), globs)
    .default({})
    .describe('More instruction files of an agent or, after "!", files that it does not read.'),
  limits: z
    .partialRecord(z.enum(AGENT_NAMES), z.int().positive())
    .default({})
    .describe('The bytes that an agent may load at once.'),
});
