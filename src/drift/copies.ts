import { getOrCreate, mapAsync } from '../base/collections.js';
import { isWrittenByHand, roleOf } from '../code/files.js';
import { essenceOf } from '../code/outline.js';
import type { CodeBlock, Document } from '../markdown/document.js';
import type { FileChange } from '../repo/change.js';
import type { Patch } from '../repo/history.js';
import { mentionInBlock } from '../statements/passages.js';
import type { Mention } from '../statements/statement.js';
import { snippetsOf } from './snippets.js';
import type { Stale } from './stale.js';
import type { DriftCheck, Transition } from './transition.js';

/** A shorter block is the same as some code by chance. */
const LEAST_LINES = 4;
const LEAST_CHARACTERS = 100;
/** A changed line by which to find the docs that may hold a copy. */
const TELLING_LINE = 12;

const linesOfCode = (text: string): string[] => text.split('\n').map((line) => line.trim());

/** A code block that is marked as nothing was a copy of some code, and that code has changed. */
export const staleCopies: DriftCheck = {
  find: async (transition) =>
    (await mapAsync(transition.relevant, (file) => copiesOf(file, transition))).flat(),

  async suspects(today, docs) {
    const current = new Set<string>();
    for await (const { text } of today.search(/./)) for (const line of linesOfCode(text)) current.add(line);
    const byLine = new Map<string, Mention[]>();
    for (const document of await docs.matching(() => true)) {
      for (const block of document.codeBlocks.filter(isLongEnough)) {
        // A copy that has gone stale still has many of its lines in the code, which an example of a reader's code has not.
        const lines = linesOfCode(block.text).filter(({ length }) => length >= TELLING_LINE);
        const missing = lines.filter((line) => !current.has(line));
        for (const line of missing.length * 2 <= lines.length ? missing : [])
          getOrCreate(byLine, line, () => []).push(mentionOf(document, block, line));
      }
    }
    const implicates = ({ removed, added, isGone }: Patch): Mention[] =>
      isGone
        ? []
        : linesOfCode(removed).flatMap((line) =>
            byLine.has(line) && !added.includes(line) ? (byLine.get(line) ?? []) : [],
          );
    return [{ implicates }];
  },
};

function isLongEnough({ text }: CodeBlock): boolean {
  return (
    linesOfCode(text).filter(Boolean).length >= LEAST_LINES && essenceOf(text).length >= LEAST_CHARACTERS
  );
}

function mentionOf(document: Document, block: CodeBlock, line: string): Mention {
  return mentionInBlock(document, block, block.text.indexOf(line), line);
}

async function copiesOf(
  { status, path, previousPath }: FileChange,
  { base, head, today, docs, pathToday }: Transition,
): Promise<Stale[]> {
  // A test or an example may be modelled on the doc, and is free to go its own way.
  if ((status !== 'modified' && status !== 'renamed') || roleOf(path) !== 'product') return [];
  const [before, after] = await Promise.all([base.text(previousPath), head.text(path)]);
  const kept = new Set(linesOfCode(after));
  const removed = linesOfCode(before).filter((line) => line.length >= TELLING_LINE && !kept.has(line));
  if (removed.length === 0 || !isWrittenByHand(before)) return [];

  const gone = new Set(removed);
  const documents = await docs.matching((text) =>
    removed.length < 20
      ? removed.some((line) => text.includes(line))
      : linesOfCode(text).some((line) => gone.has(line)),
  );
  const [old, now, current] = [before, after, await today.text(pathToday(previousPath))].map(essenceOf) as [
    string,
    string,
    string,
  ];
  const stale = await mapAsync(
    documents.flatMap((document) => document.codeBlocks.map((block) => ({ document, block }))),
    async ({ document, block }): Promise<Stale[]> => {
      const line = linesOfCode(block.text).find((text) => gone.has(text) && !now.includes(essenceOf(text)));
      const copy = line === undefined ? '' : essenceOf(block.text);
      if (line === undefined || !isLongEnough(block) || !old.includes(copy) || current.includes(copy))
        return [];
      if (snippetsOf(document).some((snippet) => snippet.block === block)) return [];
      for await (const { text } of today.search(/./, path))
        if (text.includes(line) && essenceOf(text).includes(copy)) return [];
      return [
        {
          mention: mentionOf(document, block, line),
          message: `This block is a copy from ${path}, which no longer has \`${line.replaceAll('`', '').slice(0, 70)}\``,
          hint: `Copy it again. With snippet=${path}#name after its language, "docgate check --fix" will`,
          cause: {
            file: path,
            line: Math.min(linesOfCode(before).indexOf(line) + 1, linesOfCode(after).length),
          },
        },
      ];
    },
  );
  return stale.flat();
}
