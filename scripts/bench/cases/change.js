import fs from 'node:fs';
import path from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { startApi } from '../../../__tests__/support/api.js';
import { BUNDLE } from '../workbench.js';

export default async function change({ clone, docgate, rumdl, rumdlFromNpm, folder, git }) {
  const { root: original, name } = clone('kubernetes/enhancements');
  const root = folder();
  git(root, 'clone', '--quiet', '--shared', original, '.');
  // Git reads again every file that is no older than its index, which in a new clone is most.
  await setTimeout(1100);
  git(root, 'update-index', '--really-refresh', '--force-write-index');
  git(root, 'remote', 'set-url', 'origin', pathToFileURL(original).href);

  const [head, base] = ['HEAD', 'HEAD^'].map((ref) => ({ sha: git(root, 'rev-parse', ref) }));
  const api = await startApi(root);
  api.pull = { number: 1, body: '', labels: [], head, base };
  const temporary = folder();
  const file = (leaf, content = '') => {
    fs.writeFileSync(path.join(temporary, leaf), content);
    return path.join(temporary, leaf);
  };
  const env = {
    GITHUB_API_URL: api.url,
    GITHUB_REPOSITORY: 'acme/widget',
    GITHUB_WORKSPACE: root,
    GITHUB_EVENT_NAME: 'pull_request',
    GITHUB_EVENT_PATH: file('event.json', JSON.stringify({ pull_request: api.pull })),
    GITHUB_OUTPUT: file('output'),
    GITHUB_STEP_SUMMARY: file('summary'),
    RUNNER_TEMP: temporary,
    'INPUT_GITHUB-TOKEN': 'token',
  };
  return {
    title: `the last commit of ${name}, against rumdl's scan of all of it`,
    timed: {
      cli: docgate(root, 'check', '--base', 'HEAD^'),
      action: { argv: [process.execPath, path.join(BUNDLE, 'action.js')], cwd: root, env },
      rumdl: rumdl(root),
      'rumdl through npm': rumdlFromNpm(root),
    },
    ratios: [
      { of: 'cli', to: 'rumdl', limit: 0.5, aim: 0.3 },
      { of: 'action', to: 'rumdl', limit: 1, aim: 0.6 },
      ...['cli', 'action'].map((of) => ({ of, to: 'rumdl through npm' })),
    ],
    close: api.close,
  };
}
