import { getOrCreate, groupBy, mapAsync, memoize } from '../base/collections.js';
import { ancestorsOf, folderOf, isWithin, joinInside } from '../base/paths.js';
import { readManifest, runnerOf, type Manifest, type Runner } from '../code/scripts.js';
import type { Document } from '../markdown/document.js';
import { peekText } from '../repo/lookup.js';
import type { Snapshot } from '../repo/snapshot.js';
import { readDocuments, type Workspace } from '../workspace/workspace.js';
import { addressesContributors, livingDocuments } from './context.js';
import { mentionAt, passagesOf } from './passages.js';
import type { Edit, Loss, Mention, Stale } from './reference.js';

export interface LostScript extends Loss {
  runner: Runner;
}

export interface ScriptMention extends Mention {
  runner: Runner;
  /** From the program to the name. */
  command: string;
  /** Whether it is run in some other folder than the doc's own. */
  elsewhere: boolean;
}

export function lostScripts({ path, before, after }: Edit): LostScript[] {
  const runner = runnerOf(path);
  if (!runner) return [];
  const [old, now] = [readManifest(runner, before).scripts, readManifest(runner, after).scripts];
  const added = now.filter(({ name }) => !old.some((script) => script.name === name));
  return old
    .filter(({ name }) => !now.some((script) => script.name === name))
    .map(({ name, line, body }) => {
      const same = added.filter((script) => script.body === body && body !== '');
      return {
        name,
        runner,
        cause: { file: path, line },
        renamedTo: same.length === 1 ? same[0]?.name : undefined,
      };
    });
}

/** A program where a shell would take it for one: not in `Bash(npm test)`, nor in "make sure". */
const COMMAND =
  /(?:^[ \t>]*(?:[$%❯] +|(?:- )?run: +|RUN )?|(?:&&|\|\||;) *|`)(?:sudo +|\w+=\S* +)*((npm|pnpm|yarn|bun|make|just)((?: +[^\s#;&|<>`]+)+))/dgm;
const TAKES_A_FOLDER =
  /^(?:-[CFwfd]|--(?:filter|prefix|cwd|dir|directory|workspace|file|justfile)|workspace)$/;
const LEAVES_THE_FOLDER = /^(?:-[rC]|--(?:filter|prefix|cwd|dir|directory|workspaces?|recursive)\b)/;
/** What these mean to a package manager does not depend on any script. */
const BUILT_IN =
  /^(?:add|audit|create|dedupe|dlx|exec|help|i|info|init|install|link|list|ls|outdated|pack|publish|rebuild|remove|up|update|upgrade|version|why|x)$/;

export function scriptMentions(document: Document): ScriptMention[] {
  return passagesOf(document).flatMap((passage) =>
    [...passage.text.matchAll(COMMAND)].flatMap(({ 2: program = '', 3: rest = '', indices }) => {
      const [start = 0] = indices?.[1] ?? [];
      const runner = program === 'make' || program === 'just' ? program : 'package';
      let elsewhere = /(?:^|[\s(])cd +\S/.test(passage.text.slice(0, start));
      let [skip, afterRun] = [false, false];
      const mentions: ScriptMention[] = [];
      for (const { 0: word, index } of rest.matchAll(/\S+/g)) {
        const takesAFolder = TAKES_A_FOLDER.test(word);
        const isOperand = !skip && !takesAFolder && !/^-|=/.test(word);
        elsewhere ||= takesAFolder || LEAVES_THE_FOLDER.test(word);
        skip = takesAFolder;
        if (!isOperand) continue;
        if (runner === 'package' && !afterRun) {
          afterRun = /^run(?:-script)?$/.test(word);
          if (afterRun) continue;
          if (
            program === 'npm'
              ? !/^(?:test|start|stop)$/.test(word)
              : BUILT_IN.test(word) || (program === 'bun' && /^(?:test|build)$/.test(word))
          )
            break;
        }
        const command = program + rest.slice(0, index + word.length);
        mentions.push({
          ...mentionAt(passage, start + program.length + index, word),
          runner,
          command,
          elsewhere,
        });
        if (runner !== 'make') break;
      }
      return mentions;
    }),
  );
}

const NOUNS: Record<Runner, string> = { package: 'script', make: 'target', just: 'recipe' };

export async function staleScripts(workspace: Workspace, losses: readonly LostScript[]): Promise<Stale[]> {
  const byName = groupBy(losses, ({ name }) => name);
  if (byName.size === 0) return [];
  const mayRunOne = (text: string): boolean =>
    /\b(?:p?npm|yarn|bun|make|just) /.test(text) && losses.some(({ name }) => text.includes(name));
  const documents = await readDocuments(workspace, livingDocuments(workspace), mayRunOne);
  const stale = await mapAsync(documents.flatMap(scriptMentions), async (mention): Promise<Stale[]> => {
    const { document, written, runner, command, elsewhere } = mention;
    const loss = byName
      .get(written)
      ?.find(
        (lost) =>
          lost.runner === runner &&
          (elsewhere || isFragment(lost.cause.file) || isWithin(document.path, folderOf(lost.cause.file))),
      );
    if (!loss || isTheReaders(mention, workspace) || (await canRun(workspace.snapshot, mention))) return [];
    const hint = loss.renamedTo
      ? `It was renamed to ${loss.renamedTo}`
      : `It was removed from ${loss.cause.file}`;
    return [{ mention, loss, message: `\`${command}\` runs a ${NOUNS[runner]} that no longer exists`, hint }];
  });
  return stale.flat();
}

function isFragment(path: string): boolean {
  return /\.(?:mk|make|just)$/.test(path);
}

/** A guide for users has them add scripts of their own, and run the ones that every project has. */
function isTheReaders(mention: ScriptMention, workspace: Workspace): boolean {
  const { document, written, runner } = mention;
  if (runner !== 'package') return false;
  if (document.codeBlocks.some(({ text }) => text.includes('"scripts"') && text.includes(`"${written}"`)))
    return true;
  const isCommonplace = /^(?:dev|build|start|test|lint|preview|serve)$/.test(written);
  return (
    isCommonplace && !/(?:^|\/)readme\./i.test(document.path) && !addressesContributors(mention, workspace)
  );
}

const manifestPaths = memoize((snapshot: Snapshot) => groupBy(snapshot.entries.keys(), runnerOf));
const manifests = memoize<Snapshot, Map<string, Promise<Manifest>>>(() => new Map());

/** Whether a script may still run: from the doc's folder or one above, or from anywhere if the command goes elsewhere. */
export async function canRun(
  snapshot: Snapshot,
  { document, written, runner, elsewhere }: ScriptMention,
): Promise<boolean> {
  const folders = ancestorsOf(document.path);
  const paths = new Set(
    manifestPaths(snapshot)
      .get(runner)
      ?.filter((path) => elsewhere || isFragment(path) || folders.includes(folderOf(path))),
  );
  for (const path of paths) {
    const manifest = await getOrCreate(manifests(snapshot), path, async () =>
      readManifest(runner, (await peekText(snapshot, path)) ?? ''),
    );
    if (manifest.scripts.some(({ name }) => name === written) || manifest.mayRun(written)) return true;
    for (const include of manifest.includes.filter((file) => !/\.(?:d|env)\b/.test(file))) {
      const included = joinInside(folderOf(path), include);
      if (included !== undefined && snapshot.entries.has(included)) paths.add(included);
      // One that is computed, downloaded or in a submodule may hold anything.
      else if (!include.includes('*')) return true;
    }
  }
  return false;
}
