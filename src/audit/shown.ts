import { getOrCreate, groupBy, memoize } from '../base/collections.js';
import { partitionPoint } from '../base/lines.js';
import { readRevision, type Commit, type CommitFile } from '../repo/history.js';
import { isAboutThePast } from '../statements/context.js';
import { phraseAround, wordsIn } from '../statements/phrasing.js';
import type { Mention } from '../statements/statement.js';
import { isMarkdown } from '../workspace/documents.js';
import type { History } from './history.js';

interface DocChange {
  /** How many commits came after it. */
  age: number;
  commit: Commit;
  file: CommitFile;
}

/** The changes to each doc, newest first. */
export const changesByDoc: (history: History) => Promise<Map<string, DocChange[]>> = memoize(
  async ({ commits }: History) => {
    const changes = (await commits).flatMap((commit, age) =>
      commit.files.filter(({ path }) => isMarkdown(path)).map((file) => ({ age, commit, file })),
    );
    return groupBy(changes, ({ file }) => file.path);
  },
);

const ages = memoize(
  async ({ commits }: History) => new Map((await commits).map(({ id }, age) => [id, age])),
);

/** The texts that were last asked for. The same version of a doc is asked for many times in a row. */
const recentTexts = memoize<History, Map<string, Promise<string>>>(() => new Map());
const MOST_TEXTS_KEPT = 100;

function wordsOfVersion(history: History, id: string): Promise<string> {
  const texts = recentTexts(history);
  if (texts.size > MOST_TEXTS_KEPT) texts.clear();
  return getOrCreate(texts, id, async () => wordsIn((await readRevision(history.repository, id)) ?? ''));
}

/**
 * Whether a doc had a mention, among the same words, before a commit. Whoever wrote it later knew of the change, and
 * so did whoever wrote of it as past.
 */
export async function stoodBefore(history: History, commit: string, mention: Mention): Promise<boolean> {
  return (
    !isAboutThePast(mention) && (await wordsBefore(history, commit, mention)).includes(phraseAround(mention))
  );
}

/**
 * The words of a mention's doc as it was before a commit, or none if it came later. The doc is followed back through
 * renames, and into the doc that it was split from.
 */
export async function wordsBefore(history: History, commit: string, mention: Mention): Promise<string> {
  const [changes, target = 0] = [await changesByDoc(history), (await ages(history)).get(commit)];
  const phrase = phraseAround(mention);
  for (let path = mention.document.path, since = -1; ;) {
    const all = changes.get(path) ?? [];
    const later = all.slice(
      partitionPoint(all, ({ age }) => age <= since),
      partitionPoint(all, ({ age }) => age <= target),
    );
    // The doc had this name back to the commit that added or renamed it.
    const start = later.find(({ file }) => file.status === 'added' || file.status === 'renamed');
    if (!start) {
      const version =
        later.at(-1)?.file.before ??
        all.find(({ age }) => age > target)?.file.after ??
        `${history.head}:${path}`;
      return wordsOfVersion(history, version);
    }
    const origin =
      start.file.status === 'added' ? await splitFrom(history, start.commit, phrase) : start.file;
    if (!origin) return '';
    [path, since] = [origin.previousPath, start.age];
  }
}

/** The doc that had a phrase before a commit put it in a new one. */
async function splitFrom(
  history: History,
  { files }: Commit,
  phrase: string,
): Promise<CommitFile | undefined> {
  for (const file of files) {
    if (
      file.status !== 'added' &&
      isMarkdown(file.previousPath) &&
      (await wordsOfVersion(history, file.before)).includes(phrase)
    )
      return file;
  }
  return undefined;
}
