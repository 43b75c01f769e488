import { isRecord, textsIn, toArray } from '../../base/collections.js';
import { folderOf, nameOf, withoutExtension } from '../../base/paths.js';
import { agentNamed } from '../../config/agents.js';
import { peekText } from '../../repo/lookup.js';
import { parseGitignore } from '../../repo/work-tree.js';
import type { Kind } from '../item.js';
import { fileName, firstOf, recordOf, textOf, type Collector, type Importer } from './collector.js';

// The tools whose source is, like ours, a folder of Markdown files.

const KINDS: Record<string, Kind | undefined> = {
  rules: 'rule',
  context: 'rule',
  skills: 'skill',
  commands: 'command',
  agents: 'subagent',
  subagents: 'subagent',
};

/** Adds the file at `path`, which lies in a folder of its kind below `home`, and gives its name. */
async function addFile(
  into: Collector,
  home: string,
  path: string,
  prefix = '',
): Promise<string | undefined> {
  const [folder = '', ...rest] = path.slice(home.length + 1).split('/');
  if (folder === 'skills' && rest.length > 1 && nameOf(path) !== 'SKILL.md') return undefined;
  const { data, body } = await into.markdown(path);
  const type = textOf(data.type) ?? (rest.length > 0 ? folder : 'rules');
  const kind = KINDS[type] ?? KINDS[`${type}s`];
  const name =
    nameOf(path) === 'SKILL.md'
      ? nameOf(folderOf(path))
      : prefix + withoutExtension(rest.join('/') || folder);
  const {
    description,
    priority,
    applyTo,
    globs,
    paths,
    alwaysApply,
    activation,
    targets,
    exclude_targets: excluded,
    ...others
  } = data;
  const audience = { targets: into.agents(targets, path), 'exclude-targets': into.agents(excluded, path) };

  if (kind === undefined || kind === 'rule') {
    // A reference is there to be looked up, not loaded.
    const apply = kind === undefined ? 'auto' : alwaysApply === true ? 'always' : textOf(activation);
    const order = {
      priority:
        typeof priority === 'string'
          ? priority.toLowerCase()
          : (priority ?? (name === 'root' ? 'critical' : undefined)),
    };
    into.addRule(
      name,
      { paths: applyTo ?? globs ?? paths, description, apply },
      { ...order, ...audience },
      body,
      path,
    );
    into.loseKeys(path, others, 'type name');
    return fileName(name);
  }
  const dashed = Object.entries(others).flatMap(([key, value]) =>
    key === 'type' || key === 'name' ? [] : [[key.replace(/^(allowed|argument)_/, '$1-'), value] as const],
  );
  into.add(kind, name, { description, ...Object.fromEntries(dashed), ...audience }, body, path);
  if (nameOf(path) === 'SKILL.md') await into.addAssets(path, fileName(name));
  return undefined;
}

export const stdagent: Importer = {
  find: firstOf('.stdai'),

  async read(home, into) {
    const { path, value } = await into.data(`${home}/config.toml`);
    into.addTargets(
      Object.entries(recordOf(value.targets)).flatMap(([name, target]) =>
        recordOf(target).enabled === false ? [] : name,
      ),
      path,
    );
    into.loseKeys(path, value, 'targets version name');
    const ignored = parseGitignore(
      (await peekText(into.snapshot, '.stdaiignore')) ??
        (await peekText(into.snapshot, `${home}/.stdaiignore`)) ??
        '',
    );
    const standards = `${home}/standards`;
    for (const file of into.filesIn(standards)) {
      if (!ignored.ignores(file.slice(standards.length + 1)) && !ignored.ignores(file))
        await addFile(into, standards, file);
    }
    const mcp = await into.data(`${standards}/mcp.json`);
    into.addServers(mcp.value.servers ?? mcp.value.mcpServers, mcp.path);
  },
};

export const aiRulez: Importer = {
  find: firstOf('.ai-rulez'),

  async read(home, into) {
    const { path, value } = await into.data(
      `${home}/config.toml`,
      `${home}/config.yaml`,
      `${home}/config.yml`,
      `${home}/config.json`,
    );
    into.addTargets(
      toArray(value.presets ?? []).map((preset) => (isRecord(preset) ? preset.name : preset)),
      path,
    );
    into.addServers(value.mcp_servers, path);
    const mcp = await into.data(`${home}/mcp.toml`, `${home}/mcp.yaml`);
    into.addServers(mcp.value.mcp_servers, mcp.path);
    into.loseKeys(
      path,
      value,
      '$schema version name description presets profiles default mcp_servers gitignore',
    );

    const domains = new Set<string>();
    for (const file of into
      .filesIn(home)
      .filter((each) => each.split('/').length > home.split('/').length + 1)) {
      const domain = /^\/domains\/([^/]+)\//.exec(file.slice(home.length))?.[1];
      const rule = await addFile(
        into,
        domain ? `${home}/domains/${domain}` : home,
        file,
        domain ? `${domain}/` : '',
      );
      if (domain && rule) domains.add(domain);
    }
    const profiles = Object.entries(recordOf(value.profiles)).map(
      ([name, members]) => [name, toArray(members).map((domain) => `${String(domain)}/`)] as const,
    );
    const active = textOf(value.default);
    if (profiles.length === 0 || domains.size === 0) return;
    into.config.sets = Object.fromEntries(profiles);
    into.config.use =
      active && profiles.some(([name]) => name === active) ? [active] : profiles.map(([name]) => name);
  },
};

export const alignTrue: Importer = {
  find: firstOf('.aligntrue'),

  async read(home, into) {
    const configs = [
      await into.data(`${home}/config.team.yaml`),
      await into.data(`${home}/config.yaml`, `${home}/config.yml`),
    ];
    const setting = (key: string): unknown => configs.findLast(({ value }) => key in value)?.value[key];
    const [origin, vars] = [`${home}/config.yaml`, new Map<string, unknown>()];
    const declare = (plugs: unknown): void => {
      for (const [name, slot] of Object.entries(recordOf(recordOf(plugs).slots))) {
        const { description, format, required } = recordOf(slot);
        into.slots[name] = {
          description: textOf(description),
          format: (['command', 'file', 'url'] as const).find((each) => each === format),
          required: required === true,
        };
      }
      for (const [name, fill] of Object.entries(recordOf(recordOf(plugs).fills))) vars.set(name, fill);
    };
    const unplugged = (text: string): string =>
      text.replace(/\[\[(\\?)plug:([a-z\d._-]+)\]\]/g, (_, escape: string, name: string) => {
        if (!escape) into.slots[name] ??= {};
        return escape ? `[[plug:${name}]]` : `{{var.${name}}}`;
      });

    const sources = toArray(setting('sources') ?? []).map((source) =>
      isRecord(source) ? source : { path: source },
    );
    for (const { url } of sources.filter((source) => source.url !== undefined))
      into.lose(origin, `the remote source ${String(url)}; add it to "extends"`);
    const folders = sources.flatMap(({ url, path }) =>
      url === undefined && typeof path === 'string' ? path.replace(/^\.\/|\/$/g, '') : [],
    );
    const order = textsIn(recordOf(setting('sync')).source_order).map((file) =>
      withoutExtension(nameOf(file)),
    );

    for (const folder of new Set([`${home}/rules`, `${home}/.rules.yaml`, ...folders])) {
      for (const path of into.filesIn(folder, /\.ya?ml$/)) {
        const pack = (await into.data(path)).value;
        declare(pack.plugs);
        for (const { id, guidance, applies_to: paths, check } of toArray(pack.rules ?? []).map(recordOf)) {
          into.addRule(String(id), { paths }, {}, unplugged(textOf(guidance) ?? ''), path);
          if (check) into.lose(path, 'its checks; add the pack to "extends"');
        }
      }
      for (const path of into.filesIn(folder)) {
        const { data, body } = await into.markdown(path);
        const name = withoutExtension(path.slice(folder.length + 1) || nameOf(path));
        declare(data.plugs);
        const more = {
          scope: textOf(data.nested_location),
          priority: order.includes(nameOf(name)) ? order.length - order.indexOf(nameOf(name)) : undefined,
          targets: data.enabled === false ? [] : into.agents(data.export_only_to, path),
          'exclude-targets': into.agents(data.exclude_from, path),
        };
        const apply =
          data.apply_to === 'alwaysOn' ? 'always' : data.apply_to === 'agent_requested' ? 'auto' : undefined;
        into.addRule(
          name,
          { paths: data.globs, description: data.description ?? data.title, apply },
          more,
          unplugged(body),
          path,
        );
        into.loseKeys(
          path,
          data,
          'title description enabled globs apply_to export_only_to exclude_from nested_location plugs',
        );
      }
    }
    declare(setting('plugs'));
    if (vars.size > 0) into.config.vars = Object.fromEntries(vars);
    const exporters = setting('exporters');
    into.addTargets(isRecord(exporters) ? Object.keys(exporters) : exporters, origin);
    into.addServers(recordOf(setting('mcp')).servers, origin);
    for (const { path, value } of configs)
      into.loseKeys(path, value, 'version mode exporters sources sync plugs mcp');
  },
};

export const promptFolder: Importer = {
  find: firstOf('.prompt'),

  async read(home, into) {
    const config = await into.data(`${home}/config.json`);
    const overwrites = config.value.defaultMergeStrategy === 'overwrite';
    into.loseKeys(
      config.path,
      config.value,
      `version${config.value.defaultMergeStrategy === 'smart' ? '' : ' defaultMergeStrategy'}`,
    );

    const files = into.filesIn(`${home}/rules`).map((path) => {
      const name = withoutExtension(path.slice(`${home}/rules/`.length));
      const [, topic = '', editor] = /^([^./]+)(?:\.([^./]+))?/.exec(name) ?? [];
      const written = editor ?? /\.([^./]+)$/.exec(name)?.[1];
      return { path, name: name.replace(/\/index$/, ''), topic, editor: written };
    });
    for (const { path, name, topic, editor } of files) {
      const { body } = await into.markdown(path);
      const rivals = files.flatMap((other) =>
        overwrites && !editor && other.topic === topic ? (agentNamed(other.editor ?? '') ?? []) : [],
      );
      const targets = into.agents(editor, path);
      into.addTargets(targets, path);
      into.addRule(
        name,
        {},
        { priority: editor && 'low', targets, 'exclude-targets': rivals.length > 0 ? rivals : undefined },
        body,
        path,
      );
    }
  },
};
