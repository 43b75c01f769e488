import { isPersonalSource } from '../../agents/files.js';
import { valueAt } from '../../base/collections.js';
import { decodeText, encodeLike } from '../../base/decode.js';
import { FOREIGN_FILES } from '../../base/own-files.js';
import { count } from '../../base/wording.js';
import { setKey } from '../../config/edit.js';
import type { LoadedConfig } from '../../config/load.js';
import { confinedPath, readFromDisk, writeAtomically } from '../../repo/disk.js';
import { ignoreInGit } from '../../repo/gitignore.js';
import { planImport } from '../../sync/import/index.js';
import type { Handler } from '../io.js';
import { respond } from '../respond.js';
import { openFromFlags, pathFromUser, type SessionFlags } from '../session.js';

interface Flags extends SessionFlags {
  format: 'text' | 'json';
  from?: string;
  dryRun?: boolean;
}

export const run: Handler<Flags> = async ([typed], flags, io) => {
  const { repository, workspace } = await openFromFlags(flags, io);
  const { root } = repository;
  const path = typed === undefined ? undefined : pathFromUser(repository, io, typed);
  const { from, files, config, lost } = await planImport(repository, workspace, { from: flags.from, path });
  for (const [file, content] of configWith(root, workspace.loaded, config)) files.set(file, content);

  const paths = [...files.keys()].sort();
  for (const file of paths) confinedPath(root, file);
  if (!flags.dryRun) {
    await ignoreInGit(repository, paths.filter(isPersonalSource));
    for (const [file, content] of files) writeAtomically(root, file, content);
  }
  respond(io, flags.format, { from, files: paths, lost }, [
    ...paths.map((file) => `${flags.dryRun ? 'would write' : 'wrote'}  ${file}`),
    ...(lost.length > 0 ? ['', 'Not carried:', ...lost.map((line) => `  ${line}`), ''] : []),
    paths.length === 0
      ? 'The source already has all of it.'
      : `${count(paths.length, 'file')} from ${from === 'native' ? "the agents' files" : from}. The originals are as they were. Next: "docgate sync --dry-run".`,
  ]);
  return 0;
};

/** The config with those of `agents` that it does not set yet, if there are any. */
function configWith(
  root: string,
  { file: own, layers }: LoadedConfig,
  agents: Record<string, unknown>,
): [string, Buffer][] {
  const added = Object.entries(agents).filter(([key]) =>
    layers.every(({ value }) => valueAt(value, ['agents', key]) === undefined),
  );
  if (added.length === 0) return [];
  const foreign = layers.flatMap(({ file }) => (FOREIGN_FILES.includes(file) ? `./${file}` : []));
  const file = own !== undefined && /\.ya?ml$/.test(own) ? own : '.docgate.yml';
  const bytes = readFromDisk(root, file);
  // A config of our own would otherwise put another tool's out of force.
  const start = bytes
    ? (decodeText(bytes) ?? '')
    : foreign.length > 0
      ? setKey('', file, ['extends'], foreign)
      : '';
  return [
    [
      file,
      encodeLike(
        added.reduce((text, [key, value]) => setKey(text, file, ['agents', key], value), start),
        bytes,
      ),
    ],
  ];
}
