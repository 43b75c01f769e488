import { posix } from 'node:path';
import { SOURCE_FOLDER } from '../agents/files.js';
import { SHARED_FILE, type Agent } from '../agents/table.js';
import { getOrCreate } from '../base/collections.js';
import { folderOf, relativePath } from '../base/paths.js';
import type { Expander } from './expand.js';
import { scopeOf, sourceNameOf } from './item.js';
import { relocate } from './links.js';
import type { Rendering } from './output.js';
import { opening, pointers, ruleFile, type Part } from './rule-text.js';
import { pathInSource, type Source, type SourceItem } from './source.js';
import { stamp } from './stamp.js';

// Decides where each rule goes, so that every target loads it exactly once.
//
// Codex and OpenCode have no folder for rules, so they need AGENTS.md. But most other agents read that file as well.
// So it holds the rules that are the same for all its readers and always apply, and those readers get no copy of
// their own. A rule with a scope goes to the folders of the agents that can express one, and AGENTS.md points at it.

export function renderRules(
  source: Source,
  targets: readonly Agent[],
  expander: Expander,
  out: Rendering,
): void {
  const needsShared = targets.some(({ main, rules }) => !rules && main.includes(SHARED_FILE));
  const readersIn = (folder: string): Agent[] =>
    targets.filter(
      ({ main, nested, bridge, bundle }) =>
        needsShared &&
        (folder ? nested !== undefined : main.includes(SHARED_FILE) || (bridge ?? bundle) !== undefined),
    );
  const bundles = new Map<string, { folder: string; agent?: Agent; parts: Part[] }>();
  const bundle = (folder: string, agent?: Agent): Part[] =>
    getOrCreate(bundles, posix.join(folder, agent?.bundle ?? agent?.bridge ?? SHARED_FILE), () => ({
      folder,
      agent,
      parts: [],
    })).parts;
  const moved = (rule: SourceItem, text: string, to: string, followsImports: boolean): string =>
    relocate(text, pathInSource(sourceNameOf(rule)), to, followsImports, (path) =>
      source.files.has(path.slice(SOURCE_FOLDER.length + 1)),
    );

  for (const rule of source.items.filter(({ kind }) => kind === 'rule')) {
    const { apply } = scopeOf(rule.data);
    const texts = new Map(
      targets.flatMap((agent) =>
        rule.isFor(agent.name) ? [[agent, expander.textOf(rule, agent.name)] as const] : [],
      ),
    );
    const readers = readersIn(rule.folder);
    const [common = ''] = readers.map((agent) => texts.get(agent));
    const isCommon =
      common !== '' &&
      !rule.personal &&
      apply !== 'manual' &&
      readers.every((agent) => texts.get(agent) === common);
    const isInline =
      isCommon && (apply === 'always' || readers.every(({ rules }) => !rules?.dialect.modes.includes(apply)));

    const files: Part[] = [];
    const homeless: [Agent, string][] = [];
    for (const [agent, text] of texts) {
      const modes = agent.rules?.dialect.modes ?? ['always'];
      const lacks = !modes.includes(apply)
        ? apply
        : rule.folder && !modes.includes('paths') && !agent.nested
          ? 'paths'
          : undefined;
      if (text === '') continue;
      if (rule.personal && !agent.rules)
        out.note(agent, 'has no file for personal rules, so it does not get', rule.name);
      else if (lacks === 'manual')
        out.note(agent, 'has no rules that load on request, so it does not get', rule.name);
      else {
        if (lacks)
          out.note(
            agent,
            `cannot load a rule by ${lacks === 'paths' ? 'path' : 'description'}, so it is told in words when to follow`,
            rule.name,
          );
        if (isInline && readers.includes(agent)) continue;
        if (!agent.rules) homeless.push([agent, text]);
        else {
          const name = agent.rules.deep ? rule.name : rule.name.replaceAll('/', '-');
          const path = `${agent.rules.folders[0] ?? ''}/${name}${rule.personal && !name.endsWith('.local') ? '.local' : ''}${agent.rules.suffix}`;
          const content = ruleFile(
            agent,
            rule,
            name,
            moved(rule, text, path, agent.imports !== undefined),
            out,
          );
          out.outputs.push({ path, content, items: [rule], personal: rule.personal });
          files.push({ rule, text, pointsAt: path });
        }
      }
    }

    const pointer = isCommon && !isInline ? files.find(({ text }) => text === common) : undefined;
    if (isInline || pointer) bundle(rule.folder).push(pointer ?? { rule, text: common });
    for (const [agent, text] of homeless) {
      if (pointer && readers.includes(agent)) continue;
      const folder = agent.nested && !agent.bundle?.includes('/') ? rule.folder : '';
      // Antigravity reads Gemini's file too, but follows no import from it.
      const isOverheard =
        agent.imports && targets.some((other) => other !== agent && other.main.includes(agent.bundle ?? ''));
      const pointsAt = isOverheard ? `${folderOf(agent.skills[0] ?? '')}/rules/${rule.name}.md` : undefined;
      if (pointsAt)
        out.outputs.push({
          path: pointsAt,
          content: ruleFile(agent, rule, rule.name, moved(rule, text, pointsAt, true), out),
          items: [rule],
        });
      bundle(folder, agent).push({ rule, text, pointsAt });
    }
  }

  for (const { folder } of [...bundles.values()].filter(({ agent }) => !agent)) {
    for (const agent of readersIn(folder)) {
      if (agent.bridge) bundle(folder, agent);
      else if (agent.listing && !agent.main.includes(SHARED_FILE))
        out.settings.push(listed(agent, SHARED_FILE));
    }
  }
  for (const [path, { folder, agent, parts: own }] of bundles) {
    const shared = agent && bundles.get(posix.join(folder, SHARED_FILE))?.parts;
    // A file that is read in place of the shared one has to repeat it.
    const parts =
      agent?.firstOnly && agent.main.includes(agent.bundle ?? '')
        ? [...(shared ?? []), ...own].sort(
            (a, b) => source.items.indexOf(a.rule) - source.items.indexOf(b.rule),
          )
        : own;
    const imported = agent?.bridge
      ? [
          ...(shared ? [posix.join(folder, SHARED_FILE)] : []),
          ...parts.flatMap(({ pointsAt }) => pointsAt ?? []),
        ]
      : [];
    const blocks = [
      imported.map((file) => `@${relativePath(folder, file).replace(/^(?=\.\w)/, './')}`).join('\n'),
      agent?.bridge ? '' : pointers(parts, folder),
      ...parts
        .filter(({ pointsAt }) => !pointsAt)
        .map(({ rule, text }) => opening(rule, folder, true) + moved(rule, text, path, true)),
    ];
    const content = stamp('', SOURCE_FOLDER, blocks.filter(Boolean).join('\n\n'));
    out.outputs.push({
      path,
      content,
      items: parts.map(({ rule }) => rule),
      satisfiedBy: parts.length === 0 ? /(?:^|\s)@(?:\.\/)?AGENTS\.md(?:\s|$)/ : undefined,
    });
    if (agent?.listing && !agent.main.includes(agent.bundle ?? '')) out.settings.push(listed(agent, path));
  }
}

const listed = ({ listing }: Agent, file: string): Rendering['settings'][number] => ({
  files: listing?.files ?? [],
  key: [listing?.key ?? ''],
  value: file,
  inList: true,
});
