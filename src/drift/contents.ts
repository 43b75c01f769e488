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
const HEADING_LINE = /^#+ .*|^.+\n[-=]{2,}$/gm;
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
      between(document.links, range.line, range.endLine).filter(({ url }) => url.startsWith('#')),
    );
  return lists.reduce((longest, links) => (links.length > longest.length ? links : longest), []);
}

/** Sorts the sections below the contents into those that it lists, by their text or their anchor, and the rest. */
function sortSections(document: Document): { contents: Link[]; listed: Section[]; unlisted: Section[] } {
  const contents = contentsOf(document);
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

/** The headings that `after` has gained, of a level that its contents listed wholly in `before`. `only` limits them by title. */
export function missingFromContents(before: Document, after: Document, only?: readonly string[]): Stale[] {
  const [then, now] = [sortSections(before), sortSections(after)];
  const parentOf = ({ sections }: Document, { parent }: Section): string | undefined =>
    sections[parent ?? -1]?.title;
  const known = new Set(before.sections.map(({ title }) => title));

  const missing = now.unlisted.filter((section) => {
    if (known.has(section.title) || only?.includes(section.title) === false) return false;
    const parent = parentOf(after, section);
    const share = (isPeer: (other: Section) => boolean): { listed: number; all: number } => ({
      listed: then.listed.filter(isPeer).length,
      all: [...then.listed, ...then.unlisted].filter(isPeer).length,
    });
    const level = share(({ depth }) => depth === section.depth);
    const siblings = share((other) => other.depth === section.depth && parentOf(before, other) === parent);
    // With few siblings to go by, all headings of the level must show the habit.
    const { listed, all } = siblings.all >= LEAST_LISTED ? siblings : level;
    const isParentListed = !now.unlisted.some(({ title }) => title === parent && known.has(title));
    return listed >= LEAST_LISTED && listed >= all * NEARLY_ALL && isParentListed;
  });

  const [[first], [link]] = [missing, now.contents];
  // A heading that was only reworded leaves a broken link, which is reported as one.
  const reworded = now.contents.length >= then.contents.length ? then.listed.length - now.listed.length : 0;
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
