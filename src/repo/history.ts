import { decodeText } from '../base/decode.js';
import { statusOfLetter, type FileChange } from './change.js';
import { askGit, streamGit } from './git.js';
import type { Repository } from './repository.js';

export interface CommitFile extends FileChange {
  /** The objects on each side. */
  before: string;
  after: string;
}

export interface Commit {
  id: string;
  /** When it was committed, in ISO 8601. */
  date: string;
  /** What differs from its first parent. */
  files: CommitFile[];
}

const MAIN_LINE = [
  '--first-parent',
  '-m',
  '--no-color',
  '--no-ext-diff',
  '--no-textconv',
  '--no-relative',
  '--no-notes',
];

async function* split(chunks: AsyncIterable<Buffer>, separator: string): AsyncGenerator<string[]> {
  let rest: Buffer[] = [];
  for await (const chunk of chunks) {
    const end = chunk.lastIndexOf(separator);
    if (end === -1) rest.push(chunk);
    else {
      yield Buffer.concat([...rest, chunk.subarray(0, end)])
        .toString()
        .split(separator);
      rest = [chunk.subarray(end + 1)];
    }
  }
}

export async function countCommits({ root }: Repository, head: string): Promise<number> {
  return Number(await askGit(root, ['rev-list', '--first-parent', '--count', head, '--']));
}

/** The first-parent history, newest first. */
export async function* readCommits({ root }: Repository, head: string): AsyncGenerator<Commit> {
  const args = [
    'log',
    ...MAIN_LINE,
    '--raw',
    '-z',
    '--no-abbrev',
    '--find-renames',
    '--format=%H %cI',
    head,
    '--',
  ];
  let commit: Commit | undefined;
  let fields: string[] = [];
  for await (const records of split(streamGit(root, args), '\0')) {
    for (const record of records) {
      if (fields.length === 0 && !/^\n?:/.test(record)) {
        if (commit) yield commit;
        const [id = '', date = ''] = record.trim().split(' ');
        commit = { id, date, files: [] };
        continue;
      }
      // ":<mode> <mode> <id> <id> <status>", then one path, or two for a rename.
      fields.push(record);
      const [, , before = '', after = '', letter = ''] = (fields[0] ?? '').split(' ');
      if (fields.length < (letter.startsWith('R') ? 3 : 2)) continue;
      const status = statusOfLetter(letter);
      commit?.files.push({ status, path: record, previousPath: fields[1] ?? record, before, after });
      fields = [];
    }
  }
  if (commit) yield commit;
}

/** The lines that one commit took out of one file. */
export interface Removal {
  commit: string;
  path: string;
  text: string;
}

/** Every removal from the files that `isWanted`, newest first. `pathspecs` spare git the diffs of the others. */
export async function* readRemovals(
  { root }: Repository,
  head: string,
  pathspecs: readonly string[],
  isWanted: (path: string) => boolean,
): AsyncGenerator<Removal> {
  const patch = [
    '--patch',
    '--unified=0',
    '--find-renames',
    '--diff-filter=DMR',
    '--no-prefix',
    '--format=%x01%H',
  ];
  let commit = '';
  let inHeader = false;
  let removal: Removal | undefined;
  for await (const lines of split(
    streamGit(root, ['log', ...MAIN_LINE, ...patch, head, '--', ...pathspecs]),
    '\n',
  )) {
    for (const line of lines) {
      if (line.startsWith('-') && !inHeader) {
        if (removal && line.length < 1000) removal.text += `${line.slice(1)}\n`;
      } else if (line.startsWith('@@')) inHeader = false;
      else if (line.startsWith('--- ')) {
        const path = line.slice(4).replace(/\t$/, '');
        removal = isWanted(path) ? { commit, path, text: '' } : undefined;
      } else if (line.startsWith('diff ') || line.startsWith('\x01')) {
        if (removal?.text) yield removal;
        [removal, inHeader] = [undefined, true];
        if (line.startsWith('\x01')) commit = line.slice(1);
      }
    }
  }
  if (removal?.text) yield removal;
}

/** The text of an object, by its id or as `commit:path`. Undefined when it is absent, binary or too large. */
export async function readRevision({ objects }: Repository, name: string): Promise<string | undefined> {
  const blob = /^0+$|\n/.test(name) ? 'missing' : await objects.read(name);
  return typeof blob === 'string' ? undefined : decodeText(blob);
}

/** The messages that hold `text`, by the first-parent commit that has them or that merged them. */
export async function findMessages(
  { root }: Repository,
  head: string,
  mainLine: ReadonlySet<string>,
  text: string,
): Promise<Map<string, string>> {
  const messages = new Map<string, string>();
  if (
    !(await askGit(root, ['log', '-1', '-i', '--fixed-strings', `--grep=${text}`, '--format=%H', head, '--']))
  )
    return messages;
  let holder = head;
  // In this order the commits of a branch follow its merge.
  for await (const entries of split(
    streamGit(root, ['log', '--topo-order', '-z', '--format=%H%n%B', head, '--']),
    '\0',
  )) {
    for (const entry of entries) {
      const id = entry.slice(0, entry.indexOf('\n'));
      if (mainLine.has(id)) holder = id;
      if (entry.toLowerCase().includes(text.toLowerCase()))
        messages.set(holder, `${messages.get(holder) ?? ''}\n${entry}`);
    }
  }
  return messages;
}
