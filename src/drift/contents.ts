import { mapAsync } from '../base/collections.js';
import { unlessUnreadable } from '../base/errors.js';
import { listSome } from '../base/wording.js';
import type { Document, Link, Section } from '../markdown/document.js';
import { between, linesOf } from '../markdown/query.js';
import type { FileChange } from '../repo/change.js';
import type { Comparison } from '../workspace/comparison.js';
import { isMarkdown } from '../workspace/documents.js';
import type { Stale } from './stale.js';

/** A line of a table of contents: a list item that is a link within the page. */
const CONTENTS_LINE = /^[ \t]*(?:[-*+]|\d+\.) +[*_]*\[.*\]\(#/gm;
const ITEM_START = /^\s*(?:[-*+]|\d+\.) +[*_]*$/;
const HEADING_LINE = /^#+ .*|^.+\n[-=]{2,}$/gm;
const MOST_HEADINGS_ABOVE = 4;
const LEAST_LISTED = 3;
/** The share of its siblings that the contents must have listed, for a heading to belong there. */
const NEARLY_ALL = 0.85;

export function hasContents(text: string): boolean {
  return (text.match(CONTENTS_LINE)?.length ?? 0) >= LEAST_LISTED;
}

const lettersOf = (text: string): string => text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, '');

/** The links of the table of contents, which is the outermost list with the most such lines. */
function contentsOf(document: Document): Link[] {
  const lists = document.lists
    .filter(({ depth }) => depth === 0)
    .map(({ range }) =>
      between(document.links, range.line, range.endLine).filter(
        ({ url, range: { line, column } }) =>
          url.startsWith('#') &&
          ITEM_START.test(
            linesOf(document)
              .line(line)
              .slice(0, column - 1),
          ),
      ),
    );
  return lists.reduce((longest, links) => (links.length > longest.length ? links : longest), []);
}

/** Sorts the sections below the contents into those that it lists, by their text or their anchor, and the rest. */
function sortSections(document: Document): { contents: Link[]; listed: Section[]; unlisted: Section[] } {
  const links = contentsOf(document);
  // A list that stands after a good part of the doc is an index of that part.
  const above = document.sections.filter(({ range }) => range.line < (links[0]?.range.line ?? 0));
  const contents = above.length <= Math.max(MOST_HEADINGS_ABOVE, document.sections.length / 8) ? links : [];
  const names = new Set(
    contents.flatMap(({ text, url }) => [
      lettersOf(text),
      lettersOf(decoded(url)),
      lettersOf(decoded(url).replace(/-\d+$/, '')),
    ]),
  );
  const below = document.sections.filter(
    ({ range }) => range.line > (contents.at(-1)?.range.line ?? Infinity),
  );
  const isListed = ({ title, range }: Section): boolean =>
    names.has(lettersOf(title)) ||
    between(document.anchors, range.line - 2, range.line + 2).some(({ text }) => names.has(lettersOf(text)));
  return {
    contents,
    listed: below.filter(isListed),
    unlisted: below.filter((section) => !isListed(section)),
  };
}

function decoded(url: string): string {
  try {
    return decodeURIComponent(url);
  } catch {
    return url;
  }
}

export function unlistedHeadings(document: Document): Section[] {
  return sortSections(document).unlisted;
}

/** A heading's level, and the heading before it. */
function slotOf({ sections }: Document, section: Section): string {
  return `${section.depth} ${sections[sections.indexOf(section) - 1]?.title ?? ''}`;
}

/** The headings that `after` has gained, of a level that its contents listed wholly in `before`. `only` limits them by title. */
export function missingFromContents(before: Document, after: Document, only?: readonly string[]): Stale[] {
  const [then, now] = [sortSections(before), sortSections(after)];
  const parentOf = ({ sections }: Document, { parent }: Section): string | undefined =>
    sections[parent ?? -1]?.title;
  const known = new Set(before.sections.map(({ title }) => title));

  // A heading that was left out before, and has only been reworded, stands where it stood.
  const titles = new Set(after.sections.map(({ title }) => title));
  const vacated = new Set(
    then.unlisted.filter(({ title }) => !titles.has(title)).map((section) => slotOf(before, section)),
  );

  const isNew = (section: Section): boolean =>
    !known.has(section.title) &&
    only?.includes(section.title) !== false &&
    !vacated.has(slotOf(after, section));

  const missing = now.unlisted.filter((section) => {
    if (!isNew(section)) return false;
    const parent = parentOf(after, section);
    // What the contents had left out before shows how whole they are meant to be.
    const isWhole = (isPeer: (other: Section) => boolean, least: number): boolean => {
      const [listed, leftOut] = [
        now.listed.filter(isPeer),
        now.unlisted.filter((other) => isPeer(other) && !isNew(other)),
      ];
      return listed.length >= least && listed.length >= (listed.length + leftOut.length) * NEARLY_ALL;
    };
    const isSibling = (other: Section): boolean =>
      other.depth === section.depth && other.parent === section.parent;
    const hasSiblings = after.sections.some((other) => isSibling(other) && !isNew(other));
    const isParentListed = !now.unlisted.some((other) => other.title === parent && !isNew(other));
    // The first heading under its parent goes by the habit of its whole level.
    return (
      isParentListed &&
      (isWhole(isSibling, 2) ||
        (!hasSiblings && isWhole(({ depth }) => depth === section.depth, LEAST_LISTED)))
    );
  });

  const [first] = missing;
  // The place for the new link is after that of the heading before it.
  const above = now.listed.findLast(({ range }) => range.line < (first?.range.line ?? 0));
  const link =
    now.contents.findLast(({ text }) => lettersOf(text) === lettersOf(above?.title ?? '')) ?? now.contents[0];
  // A heading that was only reworded leaves a broken link, which is reported as one.
  const broken = (side: typeof now): number => side.contents.length - side.listed.length;
  const reworded = broken(now) - broken(then);
  if (!first || !link || (!only && reworded >= missing.length)) return [];
  return [
    {
      mention: { document: after, range: link.range, written: linesOf(after).slice(link.range) },
      message: `This table of contents lacks ${listSome(missing.map(({ title }) => `"${title}"`))}`,
      hint: `Add a link to the heading on line ${first.range.line}`,
      cause: { file: after.path, line: first.range.line },
    },
  ];
}

/** The same for each doc that a change gave a new heading. */
export async function missingFromChangedContents({ base, head, change }: Comparison): Promise<Stale[]> {
  const edited = change.files.filter(
    ({ status, path }) =>
      status !== 'added' && status !== 'deleted' && isMarkdown(path) && head.documents.includes(path),
  );
  const check = async ({ path, previousPath }: FileChange): Promise<Stale[]> => {
    const after = await head.text(path);
    if (!hasContents(after)) return [];
    const known = new Set((await base.text(previousPath)).match(HEADING_LINE));
    if (after.match(HEADING_LINE)?.every((line) => known.has(line)) !== false) return [];
    return missingFromContents(await base.document(previousPath), await head.document(path));
  };
  return (await mapAsync(edited, (file) => unlessUnreadable(check(file), []))).flat();
}
