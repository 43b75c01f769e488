import { isRecord, toArray } from '../../../base/collections.js';
import { folderOf, joinInside, nameOf } from '../../../base/paths.js';
import { codeBlock } from '../../../markdown/escape.js';
import type { Kind } from '../../item.js';
import { firstOf, recordOf, textOf, type Collector, type Importer } from '../collector.js';
import { bullet, outline, titled } from '../outline.js';
import { ITEMS, TEXT, type Fields, type Value } from './parse.js';
import { fieldsOf, resolveBlocks } from './resolve.js';

const PROMPTS: Record<string, Kind | undefined> = {
  shortcuts: 'command',
  commands: 'command',
  workflows: 'command',
  skills: 'skill',
  agents: 'subagent',
};

/** Our key for each of a prompt's that has one. */
const PROMPT_KEYS: Record<string, string | undefined> = {
  description: 'description',
  tools: 'tools',
  disallowedTools: 'disallowedTools',
  model: 'model',
  permissionMode: 'permissionMode',
  skills: 'skills',
  context: 'context',
  agent: 'agent',
  license: 'license',
  metadata: 'metadata',
  compatibility: 'compatibility',
  'user-invocable': 'user-invocable',
  'disable-model-invocation': 'disable-model-invocation',
  allowedTools: 'allowed-tools',
  'allowed-tools': 'allowed-tools',
  userInvocable: 'user-invocable',
  disableModelInvocation: 'disable-model-invocation',
};

export const promptScript: Importer = {
  find: firstOf('promptscript.yaml', 'promptscript.yml', '.promptscript/project.prs'),

  async read(given, into) {
    const config = await into.data(...(given.endsWith('.prs') ? ['promptscript.yaml'] : [given]));
    const fromConfig = (path: string): string => joinInside(folderOf(config.path), path) ?? path;
    const entry = given.endsWith('.prs')
      ? given
      : fromConfig(textOf(recordOf(config.value.input).entry) ?? '.promptscript/project.prs');
    into.addTargets(config.value.targets, config.path);
    const blocks = await resolveBlocks(
      entry,
      fromConfig(textOf(recordOf(config.value.registry).path) ?? 'registry'),
      into,
    );

    // A skill in this folder counts without being named.
    const skills = into.filesIn(`${folderOf(entry)}/skills`, /\/skills\/[^/]+\/SKILL\.md$/);
    for (const path of skills) {
      const [name, { data, body }] = [nameOf(folderOf(path)), await into.markdown(path)];
      blocks.skills = {
        ...fieldsOf(blocks.skills),
        [name]: { ...(data as Fields), content: body, ...fieldsOf(fieldsOf(blocks.skills)[name]) },
      };
      await into.addAssets(path, name);
    }
    for (const [name, block] of Object.entries(blocks))
      addBlock(name, withoutDirectives(fieldsOf(block), entry, into), entry, into);
  },
};

function withoutDirectives(fields: Fields, origin: string, into: Collector): Fields {
  for (const key of Object.keys(fields).filter((each) => each.startsWith('@use')))
    into.lose(origin, `${key} inside a block`);
  return Object.fromEntries(Object.entries(fields).filter(([key]) => !key.startsWith('@')));
}

function addBlock(name: string, block: Fields, origin: string, into: Collector): void {
  const kind = PROMPTS[name];
  if (kind) for (const [key, value] of Object.entries(block)) addPrompt(kind, key, value, origin, into);
  else if (name === 'mcpServers') into.addServers(block, origin);
  else if (['params', 'hooks', 'plugins'].includes(name)) into.lose(origin, `@${name}`);
  else if (name === 'guards') {
    const guards = Object.entries(block).filter(([, guard]) => isRecord(guard));
    for (const [key, guard] of guards) {
      const { applyTo: paths, description, content } = fieldsOf(guard);
      into.addRule(key, { paths, description }, {}, textOf(content) ?? textOf(description) ?? '', origin);
      into.loseKeys(origin, fieldsOf(guard), 'applyTo description content', `the guard ${key}`);
    }
    into.loseKeys(origin, block, [TEXT, ...guards.map(([key]) => key)].join(' '), '@guards');
    into.addRule(name, {}, {}, textOf(block[TEXT]) ?? '', origin);
  } else {
    const body = name === 'examples' ? examples(block, 2) : prose(block);
    const heading = ['identity', 'knowledge', 'local'].includes(name) || !body ? '' : `# ${titled(name)}\n\n`;
    into.addRule(
      name === 'local' ? 'project.local' : name,
      {},
      { priority: name === 'identity' ? 'high' : undefined },
      heading + body,
      origin,
    );
  }
}

function prose({ [TEXT]: text, [ITEMS]: items = [], ...pairs }: Fields): string {
  const plain = JSON.parse(
    JSON.stringify(pairs)
      .replaceAll(`${JSON.stringify(TEXT)}:`, '"notes":')
      .replaceAll(`"${ITEMS}":`, '"items":'),
  ) as Fields;
  return [
    toArray(items)
      .map((item) => bullet(item, ''))
      .join('\n'),
    outline(plain),
    textOf(text),
  ]
    .filter(Boolean)
    .join('\n\n');
}

function examples(block: Fields, depth: number): string {
  const fenced = (label: string, value: Value | undefined): string => {
    const text = textOf(value) ?? '';
    return text && `${label}:\n\n${codeBlock(text)}`;
  };
  return Object.entries(block)
    .flatMap(([name, example]) => {
      const { description, input, output } = fieldsOf(example);
      return [
        `${'#'.repeat(depth)} ${name}`,
        textOf(description),
        fenced('Input', input),
        fenced('Output', output),
      ].filter(Boolean);
    })
    .join('\n\n');
}

function addPrompt(kind: Kind, name: string, value: Value, origin: string, into: Collector): void {
  const {
    content,
    [TEXT]: text,
    examples: shown,
    ...fields
  } = typeof value === 'string'
    ? ({ content: value } as Fields)
    : withoutDirectives(fieldsOf(value), origin, into);
  const data = Object.entries(fields).flatMap(([key, each]) => {
    const ours = PROMPT_KEYS[key];
    return ours
      ? [
          [
            ours,
            /tools$/i.test(ours)
              ? toArray(each)
                  .map((tool) => textOf(tool))
                  .join(', ')
              : each,
          ] as const,
        ]
      : [];
  });
  const body = [
    textOf(content) ?? textOf(text) ?? textOf(fields.description),
    shown && `## Examples\n\n${examples(fieldsOf(shown), 3)}`,
  ];
  into.add(
    kind,
    name,
    Object.fromEntries(data),
    body.filter((part) => typeof part === 'string').join('\n\n'),
    origin,
  );
  into.loseKeys(origin, fields, `${Object.keys(PROMPT_KEYS).join(' ')} name prompt`, `the ${kind} ${name}`);
}
