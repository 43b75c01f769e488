import { filterAsync, groupBy, memoize } from '../base/collections.js';
import { contains } from '../base/lines.js';
import { ancestorsOf, folderOf, joinInside, nameOf, relativePath, withoutExtension } from '../base/paths.js';
import { withoutComments } from '../code/comments.js';
import { roleOf } from '../code/files.js';
import type { Document } from '../markdown/document.js';
import { between, sectionsAt } from '../markdown/query.js';
import { isIgnored, locate } from '../repo/lookup.js';
import type { Snapshot } from '../repo/snapshot.js';
import { readDocuments, type Workspace } from '../workspace/workspace.js';
import { addressesContributors, livingDocuments } from './context.js';
import { mentionAt, nameFinder, passagesOf, type Passage } from './passages.js';
import type { Loss, Mention, Stale } from './reference.js';
import { searchCode } from './survivors.js';

export interface PathMention extends Mention {
  /** What it may mean. In a drawing of a tree it is more than is written on the line. */
  readings: { folder: string; path: string }[];
  inTree: boolean;
}

const PATH = /(?<![\p{L}\p{N}_/:@~$.}>\\*%=<)\]-])\/?[\p{L}\p{N}_.][\p{L}\p{N}_@.+/[\]-]*/gu;
const MANIFESTS = [
  'package.json',
  'pyproject.toml',
  'setup.py',
  'Cargo.toml',
  'go.mod',
  'pom.xml',
  'build.gradle',
  'Gemfile',
  'composer.json',
];

/** Everything in a doc's code that may be a path: from the root, from the doc's folder or from its package. */
export function pathMentions(document: Document, snapshot: Snapshot): PathMention[] {
  const home = ancestorsOf(document.path).find((folder) =>
    MANIFESTS.some((name) => snapshot.entries.has(`${folder}/${name}`)),
  );
  const folders = [...new Set([folderOf(document.path), home ?? '', ''])];
  const read = (...texts: string[]): PathMention['readings'] =>
    texts.flatMap((text) =>
      folders
        .flatMap((folder) => ({ folder, path: joinInside(folder, text) ?? '' }))
        .filter(({ path }) => path),
    );

  return passagesOf(document).flatMap((passage): PathMention[] => {
    const tree = passage.block && treeEntries(passage);
    if (tree)
      return tree.map(({ mention, paths }) => ({ ...mention, readings: read(...paths), inTree: true }));
    return [...passage.text.matchAll(PATH)].flatMap(({ 0: token, index }) => {
      const written = token.replace(token.includes('[') ? /\.+$/ : /[.\]]+$/, '');
      return /\/|.\.\w/.test(written)
        ? { ...mentionAt(passage, index, written), readings: read(written), inTree: false }
        : [];
    });
  });
}

/** The entries of a block that draws a tree of folders. Its top line may be the project's name, so it is optional. */
function treeEntries(passage: Passage): { mention: Mention; paths: string[] }[] | undefined {
  if (
    !/^[ \t│|]*(?:[├└]─|[|`+]-- )|^( *)[\w.-]+\/ *(?:#.*)?\n\1 +[\w.-]+(?:\/|\.\w+)(?: |$)/m.test(
      passage.text,
    )
  )
    return undefined;
  const open: { indent: number; name: string }[] = [];
  return [...passage.text.matchAll(/^([ \t\u00a0│├└─|`+>-]*)([^\s│├└#]+)/gm)].flatMap(
    ({ 1: margin = '', 2: name = '', index }) => {
      while ((open.at(-1)?.indent ?? -1) >= margin.length) open.pop();
      const names = open.map((entry) => entry.name);
      open.push({ indent: margin.length, name });
      const paths = (names.length > 0 ? [names, names.slice(1)] : [[]]).map((above) =>
        [...above, name].join('/'),
      );
      return { mention: mentionAt(passage, index + margin.length, name), paths };
    },
  );
}

/** `losses` are the files and folders that went away, by path. */
export async function stalePaths(workspace: Workspace, losses: ReadonlyMap<string, Loss>): Promise<Stale[]> {
  if (losses.size === 0) return [];
  const { snapshot } = workspace;
  // A doc is parsed if it spells a lost name. Their first words find it quickly, however many there are.
  const names = groupBy(
    [...losses.keys()].map(nameOf),
    (name) => /^\W*([A-Za-z_$][\w$]*)/.exec(name)?.[1] ?? '',
  );
  const find = nameFinder(new Set([...names.keys()].filter(Boolean)));
  const spellsOne = (text: string): boolean =>
    [...find(text), ''].some((word) =>
      names.get(word)?.some((name) => text.includes(withoutExtension(name))),
    );
  const documents = await readDocuments(workspace, livingDocuments(workspace), spellsOne, [
    'codeSpans',
    'codeBlocks',
    'comments',
  ]);

  const candidates = documents
    .flatMap((document) => pathMentions(document, snapshot))
    .flatMap((mention) => {
      const reading = mention.readings.find(({ path }) => losses.has(path));
      const loss = reading && losses.get(reading.path);
      return loss && !isReportedElsewhere(mention) ? { mention, loss, folder: reading.folder } : [];
    });
  const stale = await filterAsync(candidates, async ({ mention, loss }) => {
    for (const { path } of mention.readings) if (await locate(snapshot, path)) return false;
    // What was deleted and is now ignored by git is still there after a build.
    if (!loss.renamedTo && (await isIgnored(snapshot, loss.name))) return false;
    return meansOurs(mention, loss, workspace);
  });

  return stale.map(({ mention, loss, folder }) => {
    const { written, inTree } = mention;
    const moved = loss.renamedTo && relativePath(folder, loss.renamedTo);
    const [dot = '', slash = ''] = [/^\.?\//.exec(written)?.[0], /\/$/.exec(written)?.[0]];
    const replacement =
      moved?.startsWith('../') && !written.startsWith('.')
        ? loss.renamedTo
        : moved && `${moved.startsWith('../') ? '' : dot}${moved}`;
    return {
      mention,
      loss,
      message: `\`${written}\` no longer exists`,
      hint: `${written === loss.name ? 'It' : loss.name} was ${loss.renamedTo ? `renamed to ${loss.renamedTo}` : 'deleted'}`,
      replacement: inTree || !replacement || /\s/.test(replacement) ? undefined : replacement + slash,
    };
  });
}

/** The link rules and `impact/dead-pattern` have these. */
function isReportedElsewhere({ document, range }: Mention): boolean {
  return (
    between(document.links, range.line, range.line).some(
      (link) => contains(link.range, range) && !link.url.includes('//'),
    ) || /^paths:?$/i.test(sectionsAt(document, range.line)[0]?.title ?? '')
  );
}

/** Names that any project has, the reader's too. */
const COMMONPLACE =
  /^(?:(?:src|lib|app|tests?|config|public|static|assets|build|dist|docs|scripts)(?:\/|$))*(?:(?:index|main|app|server|client|setup|config|settings|utils|test|example|__init__|lib|mod)(?:\.\w+)+|components|pages|utils|types)?$/i;

const fileNames = memoize((snapshot: Snapshot) => new Set([...snapshot.entries.keys()].map(nameOf)));

async function meansOurs(mention: PathMention, { name: path }: Loss, workspace: Workspace): Promise<boolean> {
  const written = mention.inTree ? path : (joinInside(mention.written) ?? mention.written);
  if (!mention.inTree && !mention.written.includes('/')) {
    // A bare name is the reader's own settings file, or any file of that name, unless it was one of a kind.
    return (
      ['product', 'test'].includes(roleOf(path)) &&
      !COMMONPLACE.test(written) &&
      !fileNames(workspace.snapshot).has(written)
    );
  }
  // Outside a guide for contributors, a leading slash starts a URL.
  if (mention.written.startsWith('/') && !addressesContributors(mention, workspace)) return false;
  const [top = ''] = written.split('/');
  const isSettings = /^\.[^.]/.test(top) || (!written.includes('/') && roleOf(path) !== 'product');
  if (!addressesContributors(mention, workspace)) return !isSettings && !COMMONPLACE.test(written);
  if (!/^\.[^.]/.test(top)) return true;
  // A tool that reads or writes such a folder in its users' projects describes theirs.
  const names = (file: string, text: string): boolean =>
    text.includes(top) && withoutComments(file, text).includes(top);
  return !(await searchCode(workspace.snapshot, '', names, ['product']));
}
