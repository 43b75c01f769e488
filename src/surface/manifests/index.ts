import type { Snapshot } from '../../repo/snapshot.js';
import { action } from './action.js';
import { cargo } from './cargo.js';
import { envExample } from './env-example.js';
import { goMod } from './go-mod.js';
import { helm } from './helm.js';
import { jsonSchema } from './json-schema.js';
import { just } from './just.js';
import { make } from './make.js';
import type { ManifestReader } from './manifest.js';
import { openapi } from './openapi.js';
import { packageJson } from './package-json.js';
import { pyproject } from './pyproject.js';
import { runtimes } from './runtimes.js';
import { terraform } from './terraform.js';

const MANIFESTS: readonly ManifestReader[] = [
  action,
  helm,
  terraform,
  packageJson,
  pyproject,
  cargo,
  goMod,
  runtimes,
  openapi,
  jsonSchema,
  envExample,
  make,
  just,
];

export function manifestReaderOf(path: string, snapshot: Snapshot): ManifestReader | undefined {
  return MANIFESTS.find((reader) => reader.matches(path, snapshot));
}
