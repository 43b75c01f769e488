import { isAgentFile } from '../agents/files.js';
import { memoize } from '../base/collections.js';
import { folderOf } from '../base/paths.js';
import { anyOf } from '../base/regex.js';
import type { Document } from '../markdown/document.js';
import { linesOf, sectionsAt, sourceOf } from '../markdown/query.js';
import { isPackageFolder } from '../repo/packages.js';
import type { Workspace } from '../workspace/workspace.js';
import { BETWEEN_VERSIONS } from './living.js';
import type { Mention, Statement } from './statement.js';

// Tells by what a doc says whether a passage speaks of this project as it is today, and to whom.

/** `**Date**: 2026-02-04`, as plans and reports have it under their title. A living doc says "Last updated". */
const DATELINE = /^[\s*_>-]*(?:date|created)[*_]*:[\s*_]*\d{4}-\d\d-\d\d/im;
const LINES_OF_A_HEADER = 10;

/** A plan, a post or a decision whose path does not show what it is. */
const isRecordOfItsDay = memoize((document: Document) => {
  const { frontmatter, sections } = document;
  const start = frontmatter?.range.endLine ?? 0;
  if (DATELINE.test(sourceOf(document, start + 1, start + LINES_OF_A_HEADER))) return true;
  const { date, author, authors, status } = frontmatter?.data ?? {};
  const has = (title: RegExp): boolean => sections.some((section) => title.test(section.title));
  return (
    Boolean(date && (author ?? authors)) ||
    (has(/^decision(?: outcome)?$/i) && (status !== undefined || has(/^(?:status|context)\b/i)))
  );
});

const PAST_HEADING = new RegExp(
  anyOf(
    // "Release notes", "Deprecated options", "What's new".
    /\b(?:change ?log|release notes|version history|breaking changes?|deprecat\w+|removed|legacy|obsolete)/,
    /\b(?:what's new|recent (?:changes|updates|improvements))/,
    // "Migrating from 1.x", but not "Migration files".
    /\b(?:migrat(?:e|ing|ion)\b(?! (?:files?|scripts?))|upgrad(?:e|ing) (?:from|to|guide))/,
    BETWEEN_VERSIONS,
    // A version, a date or a pull request: "v2.1", "2026-02-04", "Faster start (#412)".
    /^\W*(?:v|version )?\d+\.\d+\.[\dx]+|^\W*v\d+\.\d|\b20\d\d-\d\d-\d\d\b|\(#\d+\)/,
  ),
  'i',
);
const PAST_SENTENCE = new RegExp(
  [
    String.raw`\b(?:was|were|been|now|is|are) (?:\w+ly )?(?:removed|renamed|replaced|dropped|superseded|retired|deleted|moved|gone)\b|\bwas changed\b`,
    String.raw`\b(?:removed|renamed|dropped|replaced) (?:in|from|to|as of) v?\d|\brenamed from\b`,
    String.raw`\b(?:no longer|formerly|previously|historically|originally|deprecated|obsolete|used to be|(?<!\b(?:is|are|be|and|,) )used to have)\b`,
    String.raw`\b(?:before|prior to|until|up to|older than|only in|in) (?:version |v)\d`,
    String.raw`\b(?:old(?:er)?|earlier|previous|past) (?:versions?|releases?|names?|api|syntax)\b|\b(?:replaces|supersedes) (?:the )?(?:old|previous|former)\b`,
  ].join('|'),
  'i',
);
/** Words right before a mention that set it aside. */
const DISOWNED =
  /\b(?:instead of|rather than|in place of|replaces|supersedes|(?:the )?(?:old|former|legacy)|(?:not|never|n't) use)[\s\w]{0,12}[\s`*]*(?:\w+\.)*$/i;

/** A quote, an admonition or a sentence at the top of a section: "This check was removed in version 9". */
const THIS_IS =
  /\b(?:this|these|the following) (?:[\w`-]+ ){1,3}(?:was|were|is|are|ha(?:s|ve) been) (?:now )?[*_]*/;
const GONE = /removed|deprecated|archived|obsolete|outdated|out of date|no longer|superseded/;
/** "> **Deprecated**", ":::warning Removed in 9". */
const GONE_LABEL = /^[\s>:!*_[]*(?:\w+\W+)?(?:deprecated|removed in)\b/;
/** "> `kiln-glaze` is deprecated". */
const QUOTED_NAME_IS = /^> `[^`]+` (?:is|was|has been) (?:now )?[*_]*/;
const BANNER = new RegExp(`${anyOf(THIS_IS, QUOTED_NAME_IS)}${anyOf(GONE)}|${anyOf(GONE_LABEL)}`, 'im');

/** Whether the page, or a section that holds the line, opens by saying that its subject is gone. */
function hasBanner(document: Document, line: number): boolean {
  const starts = [
    document.frontmatter?.range.endLine ?? 0,
    ...sectionsAt(document, line).map(({ range }) => range.endLine),
  ];
  return starts.some((start) => BANNER.test(sourceOf(document, start + 1, start + 6).split(/^#/m)[0] ?? ''));
}

/** Whether the doc, the section or the sentence is about how things were. */
export const isAboutThePast: (mention: Mention) => boolean = memoize(speaksOfThePast);

function speaksOfThePast({ document, range, block }: Mention): boolean {
  if (isRecordOfItsDay(document) || hasBanner(document, range.line)) return true;
  if (sectionsAt(document, range.line).some(({ title }) => PAST_HEADING.test(title))) return true;

  const lines = linesOf(document);
  if (!block) {
    // A list's item or a table's row is one remark, in however many sentences.
    const isTerm = /^[\s>]*(?:[-*+|]|\d+\.)[\s*_`[]*$/.test(
      lines.line(range.line).slice(0, range.column - 1),
    );
    if (
      isTerm &&
      /\b(?:deprecated|removed in)\b/i.test(
        sourceOf(document, range.line, range.line + 3).split(/\n\s*(?:[-*+|#]|\n)/)[0] ?? '',
      )
    )
      return true;
    const { before, after } = sentenceAround(document, lines.offsetAt(range.line, range.column));
    return (
      DISOWNED.test(before) ||
      PAST_SENTENCE.test(`${before}${after}`.replace(/`[^`]*`/g, 'x').replace(/[\s*_]+/g, ' '))
    );
  }
  const start = lines.offsetAt(block.range.line, 1);
  const introduction =
    document.text
      .slice(Math.max(0, start - 400), start)
      .trimEnd()
      .split('\n\n')
      .at(-1) ?? '';
  // The comment that heads this part of the block.
  const part =
    document.text
      .slice(start, lines.offsetAt(range.line + 1, 1))
      .trimEnd()
      .split('\n\n')
      .at(-1) ?? '';
  return (
    (block.language === 'diff' && /^\s*-/.test(lines.line(range.line))) ||
    (!introduction.endsWith('```') && PAST_SENTENCE.test(introduction)) ||
    /^\W*(?:before|old)\b.{0,30}$/i.test(introduction) ||
    /^[\s>]*(?:\/\/|#)\W*(?:before\W*$|old\b|legacy\b|deprecated\b|removed\b)/im.test(part) ||
    /(?:\/\/|#)\W*(?:before\W*$|old\b|legacy\b|deprecated\b|removed\b)/i.test(lines.line(range.line))
  );
}

/** Whether an entry calls its subject deprecated and no more, which tells readers that it still works. */
export function isOnlyDeprecated({ document, range, entry }: Statement): boolean {
  if (!entry || isRecordOfItsDay(document)) return false;
  const above = sectionsAt(document, range.line).filter((section) => section.range.line < range.line);
  const text = sourceOf(document, range.line, entry.endLine);
  const rest = text.replace(
    /\bdeprecated(?: in v?\d)?|\b(?:will|may|to) be removed(?: in (?:version |v)?\d)?/gi,
    '',
  );
  return (
    /\bdeprecated\b/i.test(text) &&
    !PAST_SENTENCE.test(rest) &&
    !/\bremoved\b/i.test(rest) &&
    !above.some(({ title }) => PAST_HEADING.test(title))
  );
}

/** A sentence ends at its full stop, and with its paragraph, list item or table row. */
export function sentenceAround({ text }: Document, offset: number): { before: string; after: string } {
  const boundary = /[.!?]\s+(?=[A-Z`*[(])|\n[ \t>]*(?:\n|[-*+] |\d+[.)] |[|#])/;
  return {
    before:
      text
        .slice(Math.max(0, offset - 500), offset)
        .split(boundary)
        .at(-1) ?? '',
    after: text.slice(offset, offset + 500).split(boundary)[0] ?? '',
  };
}

const FOR_CONTRIBUTORS =
  /contribut|develop(?:ing|ment|ers?)|hacking|maintain|architecture|internals|(?:^|\/)(?:BUILD|RELEAS|TESTING|INSTALL)|from source|(?:project|repo(?:sitory)?|code(?:base)?) (?:structure|layout)/;

/** "Example project structure" and "Your development setup" are not about this repository. */
const OF_THE_READER = /\b(?:example|sample|your|recommended|suggested|typical|generated)\b/i;

/** Whether a line addresses those who work on this repository. In a guide for users, `src/index.js` is their own. */
export function addressesContributors({ document, range }: Mention, workspace: Workspace): boolean {
  const { path } = document;
  const titles = sectionsAt(document, range.line).map(({ title }) => title);
  // A skill outside an agent's hidden folder is shipped to users, and works in their projects.
  if (/(?:^|\/)skills\/[^/]+\//.test(path) && !/(?:^|\/)\./.test(path)) return false;
  return (
    isAgentFile(path) ||
    path.startsWith('.') ||
    [
      path,
      path.toLowerCase(),
      ...titles.filter((title) => !OF_THE_READER.test(title)).map((title) => title.toLowerCase()),
    ].some((text) => FOR_CONTRIBUTORS.test(text)) ||
    isFolderNote(path, workspace)
  );
}

/** A README that explains a folder of the code. One beside a manifest is the front page of a published package. */
function isFolderNote(path: string, workspace: Workspace): boolean {
  return (
    /\/readme\.md$/i.test(path) &&
    !workspace.siteOf(path) &&
    !/(?:^|\/)docs?(?:\/|$)|^packages\/[^/]+$/.test(folderOf(path)) &&
    !isPackageFolder(workspace.snapshot, folderOf(path))
  );
}

const INTRODUCES_AN_EXAMPLE =
  /\b(?:for (?:example|instance)|e\.g\b|such as|example \w+:|suppose|let's say|assuming)/i;

/** Whether the sentence offers the mention as one of many that a reader might have. */
export function isGivenAsAnExample({ document, range, block }: Mention): boolean {
  const offset = linesOf(document).offsetAt(range.line, range.column);
  return !block && INTRODUCES_AN_EXAMPLE.test(sentenceAround(document, offset).before);
}
