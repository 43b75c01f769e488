import * as z from 'zod';
import { choice } from '../config/fields.js';

// The profile syntax of markdown-engine. Its v1 is what is left of v2 without `V2_ONLY`.

export const SYNTAXES = ['markdown-engine.validation@v1', 'markdown-engine.validation@v2'] as const;

export const V2_ONLY: ReadonlySet<string> = new Set([
  ...[
    'when',
    'anyOf',
    'allOf',
    'minCount',
    'maxCount',
    'nonBlank',
    'selectionCount',
    'sourceLength',
    'textFormat',
  ],
  ...['tableColumnsExact', 'tableRowsComplete', 'tableColumnCoverage', 'frontmatterShape'],
]);

const text = z.string().min(1);
const texts = z.array(text).min(1);
const amount = z.int().min(0);
const yes = z.literal(true);

const saysSomething = (value: object): boolean => Object.keys(value).length > 0;
const inOrder = (min = 0, max = Infinity): boolean => min <= max;

const bounds = z
  .strictObject({ min: amount.optional(), max: amount.optional() })
  .refine(saysSomething, 'it needs min or max')
  .refine(({ min, max }) => inOrder(min, max), 'min is above max');

const where = z
  .strictObject({ column: text, equals: text.optional(), includes: text.optional() })
  .refine(({ equals, includes }) => (equals ?? includes) !== undefined, 'it needs equals or includes');

const section = text.optional();
const depth = z.int().min(1).max(6).optional();

const selector = z.discriminatedUnion('target', [
  z.strictObject({ target: z.literal('document') }),
  z.strictObject({ target: z.literal('section'), title: text.optional(), depth }),
  z.strictObject({ target: z.literal('heading'), text: text.optional(), depth }),
  z.strictObject({ target: z.literal('table'), section, header: texts.optional() }),
  z.strictObject({
    target: z.literal('tableRow'),
    section,
    tableHeader: texts.optional(),
    where: where.optional(),
  }),
  z.strictObject({
    target: z.literal('tableCell'),
    column: text,
    section,
    tableHeader: texts.optional(),
    rowWhere: where.optional(),
  }),
  z.strictObject({
    target: z.literal('textSpan'),
    section,
    nodeType: text.optional(),
    textIncludes: text.optional(),
  }),
  z.strictObject({ target: z.literal('link'), section, text: text.optional(), url: text.optional() }),
  z.strictObject({
    target: z.literal('list'),
    section,
    ordered: z.boolean().optional(),
    depth: amount.optional(),
  }),
]);

const idFilter = { prefix: text.optional(), caseSensitive: z.boolean().optional() };

const frontmatterField = z
  .strictObject({
    field: text,
    required: yes.optional(),
    nonEmpty: yes.optional(),
    nonBlank: yes.optional(),
    forbidden: yes.optional(),
    equals: z.union([z.string(), z.number(), z.boolean(), z.null()]).optional(),
    valueType: z.enum(['string', 'number', 'boolean', 'array', 'object', 'null']).optional(),
  })
  .refine((field) => Object.keys(field).length > 1, 'it tests nothing')
  .refine(
    (field) => !field.forbidden || Object.keys(field).length === 2,
    'forbidden goes with no other test',
  );

const assertionShape = {
  exists: yes,
  sectionsRequired: z.strictObject({ headings: texts, order: choice(['none', 'strict']).optional() }),
  frontmatterRequired: z.strictObject({ fields: texts }),
  tableColumnsRequired: z.strictObject({ columns: texts }),
  ids: z
    .strictObject({
      unique: yes.optional(),
      minCount: amount.optional(),
      maxCount: amount.optional(),
      ...idFilter,
    })
    .refine(
      (ids) => (ids.unique ?? ids.minCount ?? ids.maxCount) !== undefined,
      'it tests nothing; add "unique: true"',
    )
    .refine(({ minCount, maxCount }) => inOrder(minCount, maxCount), 'minCount is above maxCount'),
  references: z.strictObject({
    idsFrom: z.strictObject({ section, column: text.optional(), prefix: text.optional() }),
    mustAppearIn: texts,
  }),
  text: z
    .strictObject({ contains: text.optional(), excludes: texts.optional(), nonBlank: yes.optional() })
    .refine(saysSomething, 'it tests nothing'),
  textOccurrenceCount: z.strictObject({ text, count: amount }),
  textLength: bounds,
  selectionCount: bounds,
  sourceLength: bounds,
  textFormat: z.strictObject({ format: z.literal('isoDate') }),
  tableColumnsExact: z.strictObject({ columns: texts }),
  tableRowsComplete: yes,
  tableColumnCoverage: z.strictObject({
    source: z.strictObject({ section: text, column: text, rowWhere: where.optional(), ...idFilter }),
    target: z.strictObject({ section: text, column: text, tableHeader: texts.optional() }),
    require: z.literal('everySourceId'),
    allowEmptySource: z.boolean().optional(),
  }),
  frontmatterShape: z
    .strictObject({
      presence: choice(['required', 'forbidden']).optional(),
      fields: z.array(frontmatterField).min(1).optional(),
    })
    .refine(saysSomething, 'it tests nothing'),
};
const assertions = z.strictObject(assertionShape).partial().refine(saysSomething, 'it tests nothing');

const branches = z
  .array(z.strictObject({ label: text.optional(), select: selector, assert: assertions }))
  .min(1);

const rule = z
  .strictObject({
    id: text,
    severity: choice(['error', 'warning', 'info']).default('error'),
    when: z.strictObject({ select: selector, assert: assertions }).optional(),
    select: selector.optional(),
    assert: assertions.optional(),
    anyOf: branches.optional(),
    allOf: branches.optional(),
  })
  .refine(
    ({ select, assert, anyOf, allOf }) =>
      !select === !assert && [select, anyOf, allOf].filter(Boolean).length === 1,
    'it needs select with assert, or anyOf, or allOf, and only one of the three',
  );

export const profileSchema = z.strictObject({
  syntaxVersion: z.enum(SYNTAXES),
  documentVersion: z.enum(['0.0.0', '1.0.0']).optional(),
  rules: z.array(rule).min(1),
});

export type Selector = z.output<typeof selector>;
export type Where = z.output<typeof where>;
export type Bounds = z.output<typeof bounds>;
/** The argument of each assertion. */
export type Arguments = { [Name in keyof typeof assertionShape]: z.output<(typeof assertionShape)[Name]> };
export type ProfileRule = z.output<typeof rule>;

export interface Clause {
  label?: string;
  select: Selector;
  assert: Partial<Arguments>;
}

/** The assertions that make sense for one kind of target only. */
export const REQUIRED_TARGETS: Partial<Record<keyof Arguments, Selector['target']>> = {
  sectionsRequired: 'document',
  frontmatterRequired: 'document',
  frontmatterShape: 'document',
  references: 'document',
  sourceLength: 'document',
  tableColumnCoverage: 'document',
  tableColumnsRequired: 'table',
  tableColumnsExact: 'table',
  tableRowsComplete: 'table',
};
