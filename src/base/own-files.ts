/** The first that exists is the config. */
export const CONFIG_FILES: readonly string[] = [
  '.docgate.yml',
  '.docgate.yaml',
  '.github/docgate.yml',
  '.github/docgate.yaml',
];

/** Without one of ours, all of these that exist. */
export const FOREIGN_FILES: readonly string[] = ['.pave.toml', 'contextlint.config.json'];

export const LOCAL_FILE = '.docgate.local.yml';
export const LOCK_FILE = '.docgate.lock';
