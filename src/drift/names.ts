import { groupBy, mapAsync, memoize } from '../base/collections.js';
import { unlessUnreadable } from '../base/errors.js';
import { extensionOf, nameOf, withoutExtension } from '../base/paths.js';
import { escapeRegex } from '../base/regex.js';
import { grammarOf } from '../code/grammars.js';
import { isCompound, isFlag, NAME } from '../code/spelling.js';
import type { Document } from '../markdown/document.js';
import { linesOf, sectionsAt, sourceOf } from '../markdown/query.js';
import { foldersOf, peekText } from '../repo/lookup.js';
import { readDocuments, type Workspace } from '../workspace/workspace.js';
import { livingDocuments } from './context.js';
import { flagsFor, lostNames, vanishedNames, type LostName } from './lost-names.js';
import { mentionAt, nameFinder, passagesOf, type Passage } from './passages.js';
import type { Edit, Mention, Stale } from './reference.js';
import { findDead } from './survivors.js';

/** The stale names that some edits leave behind. Each step is dearer than the last, and most changes end at the first. */
export async function namesLostIn(workspace: Workspace, edits: readonly Edit[]): Promise<Stale[]> {
  const vanished = edits.map((edit) => ({ edit, names: vanishedNames(edit) }));
  const wanted = new Set(vanished.flatMap(({ names }) => names.flatMap((name) => [name, ...flagsFor(name)])));
  if (wanted.size === 0) return [];

  const find = nameFinder(wanted);
  const found = await mapAsync(livingDocuments(workspace), async (path) => {
    const text = await unlessUnreadable(workspace.peek(path), '');
    return find(text).filter(
      (name) => isDistinctive(name) || new RegExp(`[\`.]${escapeRegex(name)}[\`(=]`).test(text),
    );
  });
  const shown = new Set(found.flat());
  const isIn = (names: { has(name: string): boolean }) => (name: string) =>
    [name, ...flagsFor(name)].some((form) => names.has(form));
  const near = vanished.find(({ names }) => names.some(isIn(shown)))?.edit.path;
  const dead = await findDead(workspace.snapshot, shown, near);

  const losses = await mapAsync(vanished, ({ edit, names }) => {
    const gone = new Set(names.filter(isIn(dead)));
    return gone.size === 0 ? [] : lostNames(edit, gone);
  });
  return staleNames(workspace, losses.flat(), dead);
}

function isDistinctive(name: string): boolean {
  return isFlag(name) || isCompound(name);
}

/** Where a doc shows a name. A plain word counts only when it is all that a code span names. */
export function nameMentions(document: Document, isWanted: (name: string) => boolean): Mention[] {
  return passagesOf(document).flatMap((passage) =>
    [...passage.text.matchAll(NAME)]
      .filter(({ 0: name, index }) => isWanted(name) && standsAlone(passage, name, index))
      .map(({ 0: name, index }) => mentionAt(passage, index, name)),
  );
}

function standsAlone({ text, block }: Passage, name: string, index: number): boolean {
  const [before, after] = [
    text.slice(Math.max(0, index - 200), index),
    text.slice(index + name.length, index + 400),
  ];
  // Part of a file name, a URL or a hyphenated word.
  if (
    /(?:\w-|[\w.:]\/|:\/\/\S*)$/.test(before) ||
    /^(?:-\w|\/\w|\.(?:md|json|ya?ml|toml|txt|[jt]sx?|py|go|rs)\b(?!\())/.test(after)
  )
    return false;
  return isDistinctive(name) || (!block && /^(?:[\w.]*\.)?$/.test(before) && /^(?:\(.*\)|=.*)?$/.test(after));
}

const NOUNS: Record<LostName['kind'], string> = {
  function: 'function',
  type: 'type',
  value: 'name',
  member: 'name',
  parameter: 'parameter',
  option: 'name',
  flag: 'flag',
  variable: 'environment variable',
};

/** `dead` is from `findDead`. Of several losses of one name, the first that fits a mention is its cause. */
export async function staleNames(
  workspace: Workspace,
  losses: readonly LostName[],
  dead: ReadonlyMap<string, readonly string[]>,
): Promise<Stale[]> {
  const forms = losses.flatMap((loss) => {
    const flags = ['flag', 'member', 'option'].includes(loss.kind) ? flagsFor(loss.name) : [];
    return [...new Set([loss.name, ...flags])]
      .filter((form) => isGone(form, loss, dead.get(form)))
      .map((form) => ({ form, loss }));
  });
  const byForm = groupBy(forms, ({ form }) => form);
  if (byForm.size === 0) return [];

  const find = nameFinder(new Set(byForm.keys()));
  const documents = await readDocuments(
    workspace,
    livingDocuments(workspace),
    (text) => find(text).length > 0,
    ['codeSpans', 'codeBlocks', 'comments'],
  );
  const ours = await ownModules(workspace);
  return documents
    .flatMap((document) => nameMentions(document, (name) => byForm.has(name)))
    .flatMap((mention) => {
      const { written } = mention;
      const loss = byForm.get(written)?.find((form) => means(mention, form.loss, ours))?.loss;
      if (!loss) return [];
      const renamedTo =
        loss.renamedTo && (written === loss.name ? loss.renamedTo : flagsFor(loss.renamedTo)[0]);
      return {
        mention,
        loss,
        message: `The ${isFlag(written) ? 'flag' : NOUNS[loss.kind]} \`${written}\` is no longer in the code`,
        hint: renamedTo ? `It was renamed to ${renamedTo}` : `It was removed from ${loss.cause.file}`,
      };
    });
}

/** A setting lives on in any spelling. A function or a type does so only in another language, through bindings. */
function isGone(
  form: string,
  { kind, cause }: LostName,
  respelledIn: readonly string[] | undefined,
): boolean {
  const languageOf = (path: string): unknown => grammarOf(path) ?? extensionOf(path);
  const isExact = !isFlag(form) && ['function', 'type', 'parameter'].includes(kind);
  return respelledIn?.every((path) => isExact && languageOf(path) === languageOf(cause.file)) === true;
}

/** Programs whose flags are theirs, whatever flag this project had by the same name. */
const OTHER_PROGRAM =
  /(?:^|[\s`$(])(?:git|gh|docker|kubectl|helm|curl|wget|pip3?|apt(?:-get)?|brew|tar|rsync|grep|node|(?:npm|pnpm|yarn) (?:i|install|add|ci)|cargo (?!run)\w+)(?: +(?!-- |run )[^\s|&;`]+)* +$/;

/** Whether a mention is of what was lost, and not of a namesake. */
function means(mention: Mention, loss: LostName, ours: ReadonlySet<string>): boolean {
  const { document, range, written } = mention;
  if (isFlag(written))
    return !OTHER_PROGRAM.test(
      linesOf(document)
        .line(range.line)
        .slice(0, range.column - 1)
        .slice(-300),
    );
  if (!isCompound(written) && !['function', 'type', 'parameter'].includes(loss.kind)) return false;

  if (loss.kind === 'parameter' && !(loss.byName && isCompound(written))) {
    // Such a name means nothing without its function, and an example may call its own parameters what it likes.
    if (mention.block) return false;
    const [section] = sectionsAt(document, range.line);
    const around = sourceOf(document, section?.range.line ?? range.line, section?.ownEndLine ?? range.line);
    if (!new RegExp(`(?<![\\w$])${escapeRegex(loss.owner ?? '\0')}\\b`).test(around)) return false;
  }
  const examples = examplesOf(document);
  const name = escapeRegex(written);
  // A reference page shows the signature of a function or a type in the words that define it.
  const keywords = ['function', 'type'].includes(loss.kind)
    ? 'const|let|var'
    : 'const|let|var|for|as|class|def|function';
  const ownsIt = new RegExp(`\\b(?:${keywords}) ${name}\\b(?! *= *require)|^(?:>>> )?${name} :?= `, 'm');
  if (loss.kind !== 'variable' && ownsIt.test(examples)) return false;

  const imported = new RegExp(
    `\\bfrom ([\\w.]+) import [^\\n]*\\b${name}\\b|\\b(?:import|const) [\\w\\s{},]{0,300}\\b${name}\\b[\\w\\s{},]{0,300}(?:from |= require\\()["']([^"'.][^"']*)`,
  ).exec(examples);
  const module = imported?.[1]?.split('.')[0] ?? imported?.[2];
  return module === undefined || module.split('/', 2).some((part) => ours.has(part));
}

const examplesOf = memoize((document: Document) => document.codeBlocks.map(({ text }) => text).join('\n'));

/** The names by which docs may import this project: those of its folders, its root files and its root package. */
const ownModules = memoize(async (workspace: Workspace) => {
  const { snapshot } = workspace;
  const files = [...snapshot.entries.keys()].filter((path) => !path.includes('/')).map(withoutExtension);
  const name = /"name"\s*:\s*"([^"]+)"/.exec((await peekText(snapshot, 'package.json')) ?? '')?.[1] ?? '';
  return new Set([...[...foldersOf(snapshot)].map(nameOf), ...files, ...name.split('/'), '@', '~']);
});
