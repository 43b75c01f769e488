import { isRecord, toArray } from '../../base/collections.js';
import { folderOf, nameOf, withoutExtension } from '../../base/paths.js';
import { parseGitignore } from '../../repo/gitignore.js';
import { peekText } from '../../repo/lookup.js';
import type { Kind } from '../item.js';
import { fileName, firstOf, recordOf, textOf, type Collector, type Importer } from './collector.js';

// The two tools whose source has, like ours, a folder for each kind of file.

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
