import { getOrCreate } from '../base/collections.js';
import { count, listSome } from '../base/wording.js';
import type { Document, Fragment } from '../markdown/document.js';
import { linesOf } from '../markdown/query.js';
import type { Arguments } from './schema.js';
import { inSection, missingSection, select, type Failure, type Target } from './select.js';

const ID = /\b[A-Za-z][A-Za-z\d]*(?:-[A-Za-z\d]+)+\b/g;

interface Id extends Fragment {
  /** What it is compared by. */
  key: string;
}

interface IdFilter {
  prefix?: string;
  caseSensitive?: boolean;
}

/** Finds where in the source each of some words of a fragment stands, given in order. Failing that, the fragment. */
export function locator(document: Document, { range }: Fragment): (word: string) => Fragment['range'] {
  const lines = linesOf(document);
  const [start, source] = [lines.offsetAt(range.line, range.column), lines.slice(range)];
  let from = 0;
  return (word) => {
    const index = source.indexOf(word, from);
    if (index === -1) return range;
    from = index + word.length;
    return lines.rangeAt(start + index, start + from);
  };
}

/** The IDs in some fragments. One that overlapping fragments share counts once. */
function idsIn(
  document: Document,
  parts: readonly Fragment[],
  { prefix, caseSensitive = true }: IdFilter = {},
): Id[] {
  const fold = (text: string): string => (caseSensitive ? text : text.toLowerCase());
  const ids = new Map<string, Id>();
  for (const part of parts) {
    const locate = locator(document, part);
    for (const [text] of part.text.matchAll(ID)) {
      const range = locate(text);
      if (prefix === undefined || fold(text).startsWith(`${fold(prefix)}-`))
        ids.set(`${range.line} ${range.column} ${text}`, { text, range, key: fold(text) });
    }
  }
  return [...ids.values()];
}

const partsOf = (targets: readonly Target[]): Fragment[] => targets.flatMap(({ parts }) => parts);

export function* checkIds(
  options: Arguments['ids'],
  targets: readonly Target[],
  document: Document,
): Generator<Failure> {
  const { unique, prefix, minCount = 0, maxCount = Infinity } = options;
  const [at = 1, firsts] = [targets[0]?.range, new Map<string, Id>()];
  for (const id of idsIn(document, partsOf(targets), options)) {
    const first = getOrCreate(firsts, id.key, () => id);
    if (unique && first !== id)
      yield {
        code: 'duplicateId',
        at: id.range,
        message: `${id.text} is there twice`,
        hint: `The first is on line ${first.range.line}`,
      };
  }

  const found = count(firsts.size, prefix === undefined ? 'ID' : `${prefix} ID`);
  if (firsts.size < minCount)
    yield { code: 'idCountTooLow', at, message: `Found ${found}; there must be at least ${minCount}` };
  else if (firsts.size > maxCount)
    yield { code: 'idCountTooHigh', at, message: `Found ${found}; there may be at most ${maxCount}` };
  else if (firsts.size === 0 && prefix !== undefined && unique && options.maxCount !== 0) {
    const others = idsIn(document, partsOf(targets)).map(({ text }) => text);
    const hint = others.length > 0 ? `The IDs here are ${listSome(others)}` : undefined;
    yield {
      code: 'noIds',
      advisory: true,
      at,
      message: `No ID starts with ${prefix}-, so none was checked`,
      hint,
    };
  }
}

function distinct(ids: readonly Id[]): Id[] {
  return [...new Map(ids.toReversed().map((id) => [id.key, id])).values()].reverse();
}

export function* checkReferences(
  { idsFrom, mustAppearIn }: Arguments['references'],
  _: unknown,
  document: Document,
): Generator<Failure> {
  const { section, column, prefix } = idsFrom;
  const source = select(
    document,
    column === undefined ? { target: 'textSpan', section } : { target: 'tableCell', section, column },
  );
  const parts =
    column === undefined ? inSection(document, document.blocks, section) : partsOf(source.targets);
  const ids = idsIn(document, parts, { prefix });
  if (ids.length === 0) {
    const [at = 1, message] = [
      parts[0]?.range,
      `There is no ${prefix === undefined ? '' : `${prefix} `}ID to look for${section ? ` under ${section}` : ''}`,
    ];
    yield parts.length === 0 ? source.empty : { code: 'emptySelection', at, message };
  }

  const placeOf = ({ range }: Id): string => `${range.line} ${range.column}`;
  const defined = distinct(ids);
  const definitions = new Set((column === undefined ? defined : ids).map(placeOf));
  for (const title of mustAppearIn) {
    const exists = document.sections.some((candidate) => candidate.title === title);
    const uses = idsIn(document, inSection(document, document.blocks, title)).filter(
      (id) => !definitions.has(placeOf(id)),
    );
    const used = new Set(uses.map(({ key }) => key));
    for (const { text, range } of defined.filter(({ key }) => !used.has(key))) {
      const hint = exists ? undefined : missingSection(document, title).message;
      yield { code: 'referenceMissing', at: range, message: `${text} does not appear under ${title}`, hint };
    }
  }
}

export function* checkColumnCoverage(
  { source, target, allowEmptySource }: Arguments['tableColumnCoverage'],
  _: unknown,
  document: Document,
): Generator<Failure> {
  const from = select(document, { target: 'tableCell', ...source });
  const ids = distinct(idsIn(document, partsOf(from.targets), source));
  if (ids.length === 0) {
    const [cell] = from.targets;
    if (!allowEmptySource)
      yield cell
        ? {
            code: 'emptySelection',
            at: cell.range,
            message: `The ${source.column} column under ${source.section} has no ID`,
          }
        : from.empty;
    return;
  }

  const to = select(document, { target: 'tableCell', ...target });
  const hasColumn = select(document, {
    target: 'table',
    section: target.section,
    header: target.tableHeader,
  }).targets.some(({ table }) => table?.header.cells.some(({ text }) => text === target.column));
  if (!hasColumn) {
    const lacking = document.sections.some(({ title }) => title === target.section) ? 'Column' : 'Section';
    yield { ...to.empty, code: `tableColumnCoverageTarget${lacking}Missing` };
    return;
  }
  const covered = new Set(idsIn(document, partsOf(to.targets), source).map(({ key }) => key));
  for (const { text, range } of ids.filter(({ key }) => !covered.has(key)))
    yield {
      code: 'tableColumnCoverageIdMissing',
      at: range,
      message: `${text} is not in the ${target.column} column under ${target.section}`,
    };
}
