import * as z from 'zod';
import { isRecord, textsIn, toArray } from '../base/collections.js';
import { UserError } from '../base/errors.js';
import { suggest } from '../base/nearest.js';
import * as fields from '../config/fields.js';
import { codeBlock } from '../markdown/escape.js';
import { RULES } from '../rules/index.js';
import type { Example, Rule } from '../rules/rule.js';

export interface Explanation extends Pick<
  Rule,
  'id' | 'description' | 'rationale' | 'severity' | 'recommended' | 'examples'
> {
  options: { name: string; type: string; required: boolean; default?: unknown; description?: string }[];
}

export function explainRule(id: string): Explanation {
  const rule = RULES.find((each) => each.id === id);
  if (!rule) {
    const sameName = RULES.find((each) => each.id.endsWith(`/${id}`));
    throw new UserError(`unknown rule "${id}"`, {
      hint:
        suggest(
          sameName?.id ?? id,
          RULES.map((each) => each.id),
        ) ?? '"docgate explain" lists them.',
    });
  }
  const { description, rationale, severity, recommended, examples } = rule;
  const schema =
    rule.options && z.toJSONSchema(rule.options(fields), { io: 'input', unrepresentable: 'any' });
  const options = Object.entries(schema?.properties ?? {}).map(([name, property]) => ({
    name,
    type: typeOf(property),
    required: schema?.required?.includes(name) ?? false,
    ...(isRecord(property) && { default: property.default, description: property.description }),
  }));
  return { id, description, rationale, severity, recommended, options, examples };
}

function typeOf(schema: unknown): string {
  if (!isRecord(schema)) return 'any';
  const { anyOf, enum: values, type, items, properties } = schema;
  if (anyOf) return toArray(anyOf).map(typeOf).join(' or ');
  if (values) return textsIn(values).join(', ');
  if (isRecord(properties)) return `{ ${Object.keys(properties).join(', ')} }`;
  return type === 'array'
    ? `list of ${typeOf(items)}`
    : ({ string: 'text', integer: 'number', object: 'mapping' }[String(type)] ?? String(type));
}

export function describeDefault({ recommended, severity }: Pick<Rule, 'recommended' | 'severity'>): string {
  return recommended ? severity : `off (${severity} when on)`;
}

/** Markdown that also reads well as it is. `depth` is that of its heading. */
export function formatExplanation(explanation: Explanation, depth = 1): string {
  const { id, description, rationale, options, examples } = explanation;
  const listed = options.map(({ name, type, required, default: fallback, description: about }) => {
    const facts = [
      type,
      required && 'required',
      fallback !== undefined && `default \`${JSON.stringify(fallback)}\``,
    ]
      .filter(Boolean)
      .join('; ');
    return `- \`${name}\` (${facts})${about ? `: ${about}` : ''}`;
  });
  return `${[
    `${'#'.repeat(depth)} ${id}`,
    `${description} Default: ${describeDefault(explanation)}.`,
    rationale,
    listed.length > 0 && `Options:\n\n${listed.join('\n')}`,
    examples.config && `With this \`.docgate.yml\`:\n\n${fenced(examples.config, 'yaml')}`,
    `Fails:\n\n${fenced(listing(examples.failing))}`,
    `Passes:\n\n${fenced(listing(examples.passing))}`,
  ]
    .filter(Boolean)
    .join('\n\n')}\n`;
}

function listing({ files, before = {} }: Example): string {
  const shown = (label: string, text: string | null | undefined): string =>
    `── ${label}${typeof text === 'string' ? `\n${text}` : ' (absent)\n'}`;
  return [...new Set([...Object.keys(before), ...Object.keys(files)])]
    .map((path) =>
      path in before && before[path] !== files[path]
        ? shown(`${path}, before`, before[path]) + shown(`${path}, after`, files[path])
        : shown(path, files[path]),
    )
    .join('');
}

function fenced(text: string, language = 'text'): string {
  return codeBlock(text.replace(/\n$/, ''), language);
}

/** The page docs/rules.md. */
export function formatReference(): string {
  const rows = RULES.map(
    (rule) =>
      `| [\`${rule.id}\`](#${rule.id.replace('/', '')}) | ${describeDefault(rule)} | ${rule.description} |`,
  );
  return [
    '<!-- Written by "npm run build" from the rules themselves. -->\n',
    '# Rules\n',
    'Every rule also takes `severity`, `files`, `reason` and `until`: see [Configuration](configuration.md#rules).\n',
    `| Rule | Default | What must hold |\n| --- | --- | --- |\n${rows.join('\n')}\n`,
    ...RULES.map(({ id }) => formatExplanation(explainRule(id), 2)),
  ].join('\n');
}
