import * as z from 'zod';
import { isRecord, toArray, valueAt } from '../../base/collections.js';
import type { Data } from '../../base/data.js';
import { suggest } from '../../base/nearest.js';
import { folderOf, joinInside } from '../../base/paths.js';
import { RuleList, validateLeniently, type Translation, type Warning } from './translation.js';

/** Our rules for each of theirs, and their options. `theirs:ours` is one that has another name here. */
const RULES: Record<string, [ids: string | string[], options: string]> = {
  tbl001: ['table/required-columns', 'requiredColumns:columns section files'],
  tbl002: ['table/no-empty-cells', 'columns files'],
  tbl003: ['table/allowed-values', 'column values files'],
  tbl004: ['table/cell-pattern', 'column pattern files'],
  tbl005: ['table/conditional', 'when then section files'],
  tbl006: ['table/unique-values', 'column idPattern files'],
  sec001: ['section/required', 'sections files'],
  sec002: ['section/order', 'order level section files'],
  str001: ['file/required', 'files:paths'],
  ref001: ['link/missing-target', 'exclude:ignore siteRouter'],
  ref002: [['id/undefined', 'id/unused'], 'definitions references idColumn idPattern'],
  ref003: [
    'id/stability-order',
    'stabilityColumn:column stabilityOrder:order definitions references idColumn idPattern',
  ],
  ref004: ['graph/zones', 'zonesDir:root dependencySection:section'],
  ref005: ['link/missing-anchor', 'files'],
  ref006: ['link/missing-target', 'exclude:ignore'],
  chk001: ['content/unchecked-task', 'section files'],
  ctx001: ['section/placeholder', 'section placeholders files'],
  ctx002: ['content/glossary', 'glossary termColumn aliasColumn section files'],
  grp001: ['id/traceability', 'chain idPattern'],
  grp002: ['graph/cycle', 'files exclude siteRouter'],
  grp003: ['graph/orphan', 'files entryPoints siteRouter'],
};

/** contextlint matches these at any depth. */
const GLOB_OPTIONS = new Set([
  'files',
  'definitions',
  'references',
  'glossary',
  'exclude',
  'entryPoints',
  'ignore',
]);

const shown = z.boolean().optional();
const contextlintSchema = z.strictObject({
  $schema: z.string().optional(),
  include: z.array(z.string()).default(['**/*.md']),
  rules: z
    .array(z.strictObject({ rule: z.string(), options: z.record(z.string(), z.unknown()).default({}) }))
    .default([]),
  compile: z
    .strictObject({
      skill: z.strictObject({ name: z.string(), description: z.string() }),
      outdir: z.string().default('.claude/skills/contextlint'),
      sections: z
        .strictObject({ architecture: shown, rules: shown, dependencies: shown, workflow: shown })
        .optional(),
    })
    .optional(),
});

const routerSchema = z.strictObject({
  contentDir: z.string(),
  preset: z.string().optional(),
  urlPrefix: z.string().optional(),
  defaultLocale: z.string().optional(),
  locales: z.array(z.string()).optional(),
  indexFile: z.string().optional(),
});

export function translateContextlint(data: Data, file: string): Translation {
  const warnings: Warning[] = [];
  const theirs = validateLeniently(contextlintSchema, { ...data, value: data.value ?? {} }, warnings);
  const fromHere = (path: string): string => joinInside(folderOf(file), path) ?? path;
  const list = new RuleList();
  const sites = new Map<string, object>();

  for (const [index, { rule, options }] of theirs.rules.entries()) {
    const at = ['rules', index, 'options'];
    const name = rule.toLowerCase().replace('-', '');
    const [ids, keys] = (Object.hasOwn(RULES, name) ? RULES[name] : undefined) ?? [];
    if (!ids || !keys) {
      const hint = suggest(rule, Object.keys(RULES));
      warnings.push({
        place: data.locate(['rules', index]),
        message: `The unknown rule "${rule}" is ignored`,
        hint,
      });
      continue;
    }
    const { siteRouter, ...ours } = renameOptions(options, keys, (key, hint) =>
      warnings.push({
        place: data.locate([...at, key]),
        message: `The unknown option "${key}" of ${rule} is ignored`,
        hint,
      }),
    );
    if (siteRouter !== undefined) {
      const router = validateLeniently(routerSchema, { ...data, value: siteRouter }, warnings, [
        ...at,
        'siteRouter',
      ]);
      const root = fromHere(router.contentDir);
      sites.set(
        root,
        router.preset === 'starlight' ? { root, generator: 'starlight' } : { root, base: router.urlPrefix },
      );
    }
    if (Array.isArray(ours.paths)) ours.paths = ours.paths.map(String).map(fromHere);
    if (typeof ours.root === 'string') ours.root = fromHere(ours.root);
    if (name === 'ctx002' && ours.aliasColumn === undefined) {
      warnings.push({ place: data.locate(at), message: 'ctx002 checks nothing without an aliasColumn' });
      continue;
    }
    for (const id of toArray(ids)) list.add(id, ours, at);
  }

  // Links and images are one rule here.
  const ignore = list.rules['link/missing-target']?.flatMap((options) =>
    toArray(valueAt(options, ['ignore']) ?? []),
  );
  if (ignore) list.rules['link/missing-target'] = [ignore.length > 0 ? { ignore } : {}];

  const { skill, outdir = '', sections = {} } = theirs.compile ?? {};
  return {
    value: {
      include: theirs.include.map((pattern) =>
        pattern.startsWith('!') ? `!${fromHere(pattern.slice(1))}` : fromHere(pattern),
      ),
      rules: list.rules,
      ...(sites.size > 0 && { site: [...sites.values()] }),
      ...(skill && { compile: { ...skill, outdir: fromHere(outdir), sections } }),
    },
    locate: (path) => data.locate(path[0] === 'rules' ? list.originOf(path) : path),
    warnings,
  };
}

function renameOptions(
  options: Record<string, unknown>,
  keys: string,
  onUnknown: (key: string, hint: string | undefined) => void,
): Record<string, unknown> {
  const names = new Map(keys.split(' ').map((key) => [key.replace(/:.*/, ''), key.replace(/.*:/, '')]));
  const renamed = Object.entries(options).flatMap(([key, value]): [string, unknown][] => {
    const name = names.get(key);
    if (name === undefined) onUnknown(key, suggest(key, [...names.keys()]));
    return name === undefined ? [] : [[name, translateOption(name, value)]];
  });
  return Object.fromEntries(renamed);
}

function translateOption(name: string, value: unknown): unknown {
  if (GLOB_OPTIONS.has(name))
    return toArray(value).map((pattern) =>
      typeof pattern === 'string' ? pattern.replace(/^(?:\*\*\/|\.\/)?/, '**/') : pattern,
    );
  if (name !== 'chain' || !Array.isArray(value)) return value;
  return value.map((stage: unknown) =>
    isRecord(stage) ? { ...stage, files: translateOption('files', stage.files) } : stage,
  );
}
