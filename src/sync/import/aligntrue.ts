import { isRecord, textsIn, toArray } from '../../base/collections.js';
import { nameOf, withoutExtension } from '../../base/paths.js';
import { firstOf, recordOf, textOf, type Importer } from './collector.js';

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
