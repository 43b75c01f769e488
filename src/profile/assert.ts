import { isIsoDate } from '../base/dates.js';
import { count } from '../base/wording.js';
import type { Document } from '../markdown/document.js';
import { columnsOf } from '../markdown/tables.js';
import { checkFrontmatter } from './frontmatter.js';
import { checkColumnCoverage, checkIds, checkReferences, locator } from './ids.js';
import type { Arguments, Bounds, Clause } from './schema.js';
import { isSubsequence, lacksColumns, missingSection, select, type Failure, type Target } from './select.js';

type Check<Argument> = (
  argument: Argument,
  targets: readonly Target[],
  document: Document,
) => Iterable<Failure>;

const failed = ({ range }: Target, message: string, code = 'assertionFailed'): Failure => ({
  code,
  at: range,
  message,
});

/** An assertion that holds for each target by itself. */
function each<Argument>(
  check: (argument: Argument, target: Target, document: Document) => Iterable<Failure>,
): Check<Argument> {
  return (argument, targets, document) => targets.flatMap((target) => [...check(argument, target, document)]);
}

/** "at least 3", when `amount` is not. */
function unmet(amount: number, { min = 0, max = Infinity }: Bounds): string | undefined {
  return amount < min ? `at least ${min}` : amount > max ? `at most ${max}` : undefined;
}

function* checkLength(bounds: Bounds, target: Target, length: number): Generator<Failure> {
  const bound = unmet(length, bounds);
  if (bound) yield failed(target, `${target.label} has ${count(length, 'character')}; it must have ${bound}`);
}

const CHECKS: { [Name in keyof Arguments]: Check<Arguments[Name]> } = {
  exists: () => [],
  ids: checkIds,
  references: checkReferences,
  tableColumnCoverage: checkColumnCoverage,
  frontmatterShape: checkFrontmatter,
  frontmatterRequired: ({ fields }, targets, document) =>
    checkFrontmatter({ fields: fields.map((field) => ({ field, required: true })) }, targets, document),

  *sectionsRequired({ headings, order }, _, document) {
    const titles = document.sections.map(({ title }) => title);
    for (const heading of headings)
      if (!titles.includes(heading)) yield { ...missingSection(document, heading), code: 'sectionMissing' };
    if (order !== 'strict' || isSubsequence(headings, titles)) return;
    const stray = headings.find((_, index) => !isSubsequence(headings.slice(0, index + 1), titles));
    const at = document.sections.find(({ title }) => title === stray)?.range ?? 1;
    yield { code: 'sectionOrder', at, message: `The sections must come in the order ${headings.join(', ')}` };
  },

  *selectionCount(bounds, targets) {
    const bound = unmet(targets.length, bounds);
    const at = (targets[bounds.max ?? 0] ?? targets[0])?.range ?? 1;
    if (bound)
      yield {
        code: 'assertionFailed',
        at,
        message: `Found ${count(targets.length, 'match', 'matches')}; there must be ${bound}`,
      };
  },

  text: each(function* ({ contains, excludes = [], nonBlank }, target, document) {
    if (contains !== undefined && !target.text.includes(contains))
      yield failed(target, `${target.label} does not contain "${contains}"`, 'textMissing');
    for (const text of excludes.filter((excluded) => target.text.includes(excluded))) {
      const part = target.parts.find((candidate) => candidate.text.includes(text)) ?? target;
      yield {
        code: 'textExcluded',
        at: locator(document, part)(text),
        message: `${target.label} must not contain "${text}"`,
      };
    }
    if (nonBlank && target.text.replace(/<!--[^]*?-->|<\/?[a-z][^<>]*>/gi, '').trim() === '')
      yield failed(target, `${target.label} is blank`, 'textBlank');
  }),

  textOccurrenceCount: each(function* ({ text, count: wanted }, target) {
    const found = target.text.split(text).length - 1;
    if (found !== wanted)
      yield failed(target, `${target.label} has "${text}" ${count(found, 'time')}, not ${wanted}`);
  }),

  textLength: each((bounds, target) => checkLength(bounds, target, target.text.length)),
  sourceLength: each((bounds, target, document) => checkLength(bounds, target, document.text.length)),

  textFormat: each(function* (_, target) {
    if (!isIsoDate(target.text))
      yield failed(
        target,
        `${target.label} is not a date of the form YYYY-MM-DD: "${target.text.slice(0, 40)}"`,
      );
  }),

  tableColumnsRequired: each(function* ({ columns }, target) {
    const { table, label } = target;
    for (const column of columns)
      if (table && !columnsOf(table).includes(column))
        yield failed(target, lacksColumns(table, label, [column]));
  }),

  tableColumnsExact: each(function* ({ columns }, target) {
    const found = target.table ? columnsOf(target.table) : [];
    if (found.join('\t') !== columns.join('\t'))
      yield failed(
        target,
        `${target.label} must have exactly the columns ${columns.join(', ')}; it has ${found.join(', ')}`,
      );
  }),

  tableRowsComplete: each(function* (_, { table }) {
    const width = table?.header.cells.length;
    for (const { cells, range } of table?.rows ?? [])
      if (cells.length !== width)
        yield {
          code: 'assertionFailed',
          at: range,
          message: `The row has ${count(cells.length, 'cell')}, and the header ${width ?? 0}`,
        };
  }),
};

export function checkClause(document: Document, { select: selector, assert }: Clause): Failure[] {
  const { targets, empty } = select(document, selector);
  const names = Object.keys(assert) as (keyof Arguments)[];
  if (targets.length === 0 && names.some((name) => name !== 'selectionCount')) return [empty];

  // eslint-disable-next-line @typescript-eslint/no-unnecessary-type-parameters -- it ties a check to its argument
  const run = <Name extends keyof Arguments>(name: Name): Failure[] => [
    ...CHECKS[name](assert[name] as Arguments[Name], targets, document),
  ];
  return names
    .flatMap(run)
    .map((failure) => (targets.length === 0 ? { ...failure, at: empty.at, hint: empty.message } : failure));
}
