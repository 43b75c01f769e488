import type { Config } from './schema.js';

/** What the schema makes of an empty config, as a test holds. Spelled out so that a run without one need not load zod. */
export const DEFAULT_CONFIG: Config = {
  version: 1,
  extends: [],
  aliases: {},
  requireReason: false,
  exclude: [],
  strict: false,
  gate: 'introduced',
  documents: [],
  rules: {},
  overrides: [],
  checks: [],
  templates: {},
  map: [],
  impact: { label: 'docs-reviewed' },
  coverage: { exclude: [] },
  audit: {},
  site: [],
  agents: { targets: [], sets: {}, use: [], slots: {}, vars: {}, gitignore: false, files: {}, limits: {} },
  verify: { timeout: 30, output: 'fail' },
  compile: {
    name: 'docs',
    sections: { architecture: true, rules: true, dependencies: true, workflow: true },
  },
};
