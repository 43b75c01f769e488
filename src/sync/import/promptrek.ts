import { isRecord, textsIn, toArray } from '../../base/collections.js';
import { UserError } from '../../base/errors.js';
import { recordOf, textOf, type Collector, type Importer } from './collector.js';
import { outline } from './outline.js';

const ENTRY = /^[^/]*\.promptrek\.ya?ml$/;

export const promptrek: Importer = {
  find: ({ entries }) =>
    entries.has('project.promptrek.yaml')
      ? 'project.promptrek.yaml'
      : [...entries.keys()].find((path) => ENTRY.test(path)),

  async read(entry, into) {
    await into.text(entry);
    const { plugins, ...own } = (await into.data(entry)).value;
    const data = { ...recordOf(plugins), ...own };
    if (data.schema_version === undefined && data.content === undefined && data.instructions === undefined)
      throw new UserError('it has no schema_version, content or instructions', {
        place: { file: entry, line: 1 },
      });
    const filled = (text: unknown): string =>
      withVariables(textOf(text) ?? '', recordOf(data.variables), entry, into);
    const listed = (key: string): Record<string, unknown>[] => toArray(data[key] ?? []).map(recordOf);

    const older = Object.fromEntries(
      ['context', 'instructions', 'examples'].flatMap((key) =>
        data[key] === undefined ? [] : [[key, data[key]] as const],
      ),
    );
    const main = [textOf(data.content), outline(older)].filter(Boolean).join('\n\n');
    into.addRule(
      'project',
      { description: recordOf(data.metadata).description },
      { priority: 'high' },
      filled(main),
      entry,
    );
    for (const { name, content, description, file_globs: paths, always_apply: isAlways } of listed(
      'documents',
    )) {
      const apply = isAlways === true ? 'always' : isAlways === false ? 'auto' : undefined;
      into.addRule(
        String(name).replace(/\.md$/, ''),
        { paths, description, apply },
        {},
        filled(content),
        entry,
      );
    }
    for (const command of listed('commands')) {
      const { name, description, prompt, argument_hint: hint } = command;
      into.add('command', String(name), { description, 'argument-hint': hint }, filled(prompt), entry);
      into.loseKeys(entry, command, 'name description prompt argument_hint', `the command ${String(name)}`);
    }
    for (const agent of listed('agents')) {
      const { name, description, prompt, system_prompt: older, tools } = agent;
      into.add(
        'subagent',
        String(name),
        { description, tools: textsIn(tools).join(', ') || undefined },
        filled(prompt ?? older),
        entry,
      );
      into.loseKeys(entry, agent, 'name description prompt system_prompt tools', `the agent ${String(name)}`);
    }
    // A server's secrets come from the environment here.
    into.addServers(JSON.parse(JSON.stringify(data.mcp_servers ?? []).replace(PLACEHOLDER, '$${$1}')), entry);
    into.addTargets(data.targets, entry);
    into.loseKeys(
      entry,
      data,
      'schema_version metadata content documents variables mcp_servers commands agents context instructions examples targets',
    );
  },
};

const PLACEHOLDER = /\{\{\{\s*([\w.-]+)\s*\}\}\}/g;

function withVariables(
  text: string,
  values: Record<string, unknown>,
  origin: string,
  into: Collector,
): string {
  return text.replace(PLACEHOLDER, (whole, name: string) => {
    const value = values[name];
    const isFixed = value !== undefined && value !== null && value !== '' && !isRecord(value);
    into.slots[name] = isFixed
      ? { default: textsIn(value).join(', ') }
      : { default: value === '' ? undefined : whole };
    if (!isFixed && value !== '')
      into.lose(
        origin,
        `the value of ${name}, which is private, computed or unset; until agents.vars gives one, its placeholder stays`,
      );
    return `{{var.${name}}}`;
  });
}
