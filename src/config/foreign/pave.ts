import * as z from 'zod';
import { isRecord } from '../../base/collections.js';
import type { Data, KeyPath } from '../../base/data.js';
import { isIsoDate, isoDate } from '../../base/dates.js';
import { UserError } from '../../base/errors.js';
import { suggest } from '../../base/nearest.js';
import { folderOf, joinInside } from '../../base/paths.js';
import { RuleList, validateLeniently, type Translation, type Warning } from './translation.js';

const [on, off] = [z.boolean().default(true), z.boolean().default(false)];
const strings = z.array(z.string()).default([]);
const fileName = z.string().optional();

const paveSchema = z.strictObject({
  pave: z.strictObject({ version: z.unknown() }).optional(),
  docs: z.strictObject({ root: z.string().min(1), templates: z.string().optional() }),
  rules: z
    .strictObject({
      max_lines: z.int().positive().default(300),
      require_verification: on,
      require_examples: on,
      require_verification_commands: on,
      strict_output_matching: off,
      skip_output_matching: off,
      validate_paths: off,
      warn_empty_paths: off,
      gradual: off,
      gradual_until: z.string().optional(),
      type_specific: z.strictObject({ runbooks: off, adrs: off, components: off }).prefault({}),
    })
    .prefault({}),
  templates: z.strictObject({ component: fileName, runbook: fileName, adr: fileName }).prefault({}),
  mapping: z.strictObject({ exclude: strings }).prefault({}),
  hooks: z.strictObject({ run_verify: off }).optional(),
  lint: z
    .strictObject({
      enable: strings,
      disable: strings,
      max_paragraph_words: z.int().positive().default(150),
      external_links: off,
    })
    .optional(),
});
type Pave = z.output<typeof paveSchema>;

const LINT_RULES: Record<string, string> = {
  'broken-internal-links': 'link/missing-target',
  'dead-anchors': 'link/missing-anchor',
  'stale-code-refs': 'link/missing-code-path',
  'inconsistent-headings': 'style/heading-syntax',
  'missing-alt-text': 'style/alt-text',
  'long-paragraphs': 'style/long-paragraph',
  'duplicate-headings': 'style/duplicate-heading',
  'trailing-whitespace': 'style/trailing-space',
};

export function translatePave(data: Data, file: string): Translation {
  const warnings: Warning[] = [];
  // Either spelling of a key may be the one in the file, and the one that is there is found further down.
  const locate = (path: KeyPath): ReturnType<Data['locate']> => {
    const kebab = data.locate(path.map((key) => (typeof key === 'string' ? key.replaceAll('_', '-') : key)));
    const snake = data.locate(path);
    return (kebab.line ?? 0) > (snake.line ?? 0) ? kebab : snake;
  };
  const pave = validateLeniently(paveSchema, { value: snakeCased(data.value), locate }, warnings);
  const inRepository = (path: string, key: string): string => {
    const joined = joinInside(folderOf(file), path.replaceAll('\\', '/'));
    if (joined !== undefined) return joined;
    throw new UserError(`docs.${key} is outside the repository`, { place: locate(['docs', key]) });
  };
  const root = inRepository(pave.docs.root, 'root');
  const below = root && `${root}/`;
  const templates = pave.docs.templates && inRepository(pave.docs.templates, 'templates');

  const list = new RuleList();
  const gradual = gradualMode(pave, locate, warnings);
  addStructureRules(list, pave, gradual);
  addLintRules(list, pave, gradual, locate, warnings);

  const { strict_output_matching: strict, skip_output_matching: skip } = pave.rules;
  const named = Object.entries(pave.templates).map(([type, name]) => [
    type,
    `${templates ?? `${below}templates`}/${name}`,
  ]);
  const origins: Record<string, KeyPath> = { include: ['docs', 'root'], coverage: ['mapping', 'exclude'] };
  return {
    value: {
      include: [below || '**/*.md'],
      exclude: [`${below}**/templates/`, ...(templates ? [`${templates}/`] : [])],
      rules: list.rules,
      coverage: { exclude: pave.mapping.exclude.map(crossingFolders) },
      verify: { output: skip ? 'ignore' : strict ? 'fail' : 'warn' },
      templates: Object.fromEntries(named) as unknown,
    },
    locate: (path) => locate(origins[String(path[0])] ?? list.originOf(path)),
    warnings,
  };
}

/** TOML has dates of its own, which pave wants quoted. */
function snakeCased(value: unknown): unknown {
  if (value instanceof Date) return isoDate(value);
  if (!isRecord(value)) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [key.replaceAll('-', '_'), snakeCased(item)]),
  );
}

/** In pave a star matches across folders. */
function crossingFolders(pattern: string): string {
  return pattern.replace(/(?<=^|\/)(?<!\*\*\/)\*(?!\*)(?=[^/]*$)/, '**/*');
}

/** Gradual mode is an exception for every error. */
function gradualMode({ rules }: Pave, locate: Data['locate'], warnings: Warning[]): object {
  const { gradual, gradual_until: until } = rules;
  if (!gradual) return {};
  const exception = { severity: 'warning', reason: 'gradual mode' };
  if (until === undefined || isIsoDate(until)) return { ...exception, until };
  warnings.push({
    place: locate(['rules', 'gradual_until']),
    message: `"${until}" is not a date, so gradual mode never ends`,
    hint: 'Write it as YYYY-MM-DD',
  });
  return exception;
}

function addStructureRules(list: RuleList, { rules }: Pave, gradual: object): void {
  const files = ['**', '!**/index.md'];
  const add = (id: string, options: object, key: string): void =>
    list.add(id, { files, ...options }, ['rules', key]);
  const sections = [
    ...(rules.require_verification ? ['Verification'] : []),
    ...(rules.require_examples ? ['Examples'] : []),
  ];
  if (sections.length > 0)
    add('section/required', { sections, ignoreCase: true, ...gradual }, 'require_verification');
  // pave asks every doc for a Purpose, but its own templates for runbooks and decisions have none.
  const purpose = { sections: ['Purpose'], ignoreCase: true };
  add(
    'section/required',
    { ...purpose, files: [...files, '!**/{adr,decision,runbook}{,s}/'], ...gradual },
    'require_verification',
  );
  add('section/required', { ...purpose, severity: 'warning' }, 'require_verification');
  if (rules.require_examples)
    add('section/has-code', { sections: ['Examples'], ...gradual }, 'require_examples');
  if (rules.require_verification && rules.require_verification_commands)
    add(
      'section/has-code',
      { sections: ['Verification'], severity: 'warning' },
      'require_verification_commands',
    );
  add('file/max-lines', { max: rules.max_lines, severity: 'warning' }, 'max_lines');
  const types = Object.entries(rules.type_specific).flatMap(([plural, wanted]) =>
    wanted ? plural.slice(0, -1) : [],
  );
  if (types.length > 0) add('section/by-type', { types, ...gradual }, 'type_specific');
}

function addLintRules(
  list: RuleList,
  { lint }: Pave,
  gradual: object,
  locate: Data['locate'],
  warnings: Warning[],
): void {
  for (const key of ['enable', 'disable'] as const) {
    for (const name of lint?.[key].filter((rule) => !Object.hasOwn(LINT_RULES, rule)) ?? []) {
      const hint = suggest(name, Object.keys(LINT_RULES));
      warnings.push({
        place: locate(['lint', key]),
        message: `The unknown lint rule "${name}" is ignored`,
        hint,
      });
    }
  }
  for (const [name, id] of Object.entries(LINT_RULES)) {
    const wanted =
      !lint || ((lint.enable.length === 0 || lint.enable.includes(name)) && !lint.disable.includes(name));
    const maxWords = name === 'long-paragraphs' ? lint?.max_paragraph_words : undefined;
    // The two link rules are on in any case; the others only where the config shows that the linter is in use.
    if (/^link\/missing-(?:target|anchor)$/.test(id))
      list.add(id, wanted ? gradual : { severity: 'off' }, ['lint']);
    else if (lint && wanted) list.add(id, { severity: 'warning', maxWords }, ['lint']);
  }
}
