import { getOrCreate, groupBy, memoize } from '../base/collections.js';
import { linesOf } from '../markdown/query.js';
import { readRevision, type Commit, type CommitFile } from '../repo/history.js';
import type { Mention } from '../statements/statement.js';
import { isMarkdown } from '../workspace/documents.js';
import type { History } from './history.js';

/** The changes to each doc, newest first. The age of a commit is how many came after it. */
const changesByDoc = memoize(async ({ commits }: History) => {
  const changes = (await commits).flatMap((commit, age) =>
    commit.files.filter(({ path }) => isMarkdown(path)).map((file) => ({ age, commit, file })),
  );
  return groupBy(changes, ({ file }) => file.path);
});

const ages = memoize(
  async ({ commits }: History) => new Map((await commits).map(({ id }, age) => [id, age])),
);

/** The texts that were last asked for. The same version of a doc is asked for many times in a row. */
const recentTexts = memoize<History, Map<string, Promise<string | undefined>>>(() => new Map());
const MOST_TEXTS_KEPT = 200;

async function textOf(history: History, id: string): Promise<string> {
  const texts = recentTexts(history);
  if (texts.size > MOST_TEXTS_KEPT) texts.clear();
  return (await getOrCreate(texts, id, () => readRevision(history.repository, id))) ?? '';
}

/**
 * Whether a doc had a mention before a commit. What was written later is about something else, or about the past.
 * The doc is followed back through renames, and into the doc that it was split from.
 */
export async function shownBefore(
  history: History,
  commit: string,
  { document, range, written }: Mention,
): Promise<boolean> {
  const [changes, target = 0] = [await changesByDoc(history), (await ages(history)).get(commit)];
  const line = linesOf(document).line(range.line).replace(/^\W+/, '');
  let version: string | undefined;
  for (let path: string | undefined = document.path, age = -1; path !== undefined;) {
    const change: { age: number; commit: Commit; file: CommitFile } | undefined = changes
      .get(path)
      ?.find((later) => later.age > age);
    // With no change between then and now, the last version that was seen is the one of that day.
    if (!change || change.age > target)
      return (await textOf(history, version ?? change?.file.after ?? `${history.head}:${path}`)).includes(
        written,
      );
    age = change.age;
    const origin: CommitFile | undefined =
      change.file.status === 'added' ? await splitFrom(history, change.commit, line) : change.file;
    [path, version] = [origin?.previousPath, origin?.before];
  }
  return false;
}

/** The doc that had a line before a commit put it in a new one. */
async function splitFrom(history: History, { files }: Commit, line: string): Promise<CommitFile | undefined> {
  for (const file of files) {
    if (
      file.status !== 'added' &&
      isMarkdown(file.previousPath) &&
      (await textOf(history, file.before)).includes(line)
    )
      return file;
  }
  return undefined;
}
