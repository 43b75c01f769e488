import { isDeepStrictEqual } from 'node:util';
import { formatHeader, readHeader } from '../../agents/header.js';
import type { Server } from '../../agents/mcp.js';
import { skillFaults } from '../../agents/skill.js';
import { getOrCreate, isRecord } from '../../base/collections.js';
import { findCredentials } from '../../base/credentials.js';
import { parseData } from '../../base/data.js';
import { decodeText } from '../../base/decode.js';
import { expand } from '../../base/glob.js';
import { nameOf } from '../../base/paths.js';
import { scopeOf, sourceNameOf, trimLines } from '../item.js';
import { writeSetting } from '../settings.js';
import type { Collector, Found } from './collector.js';

/** The files to write into the source, by name, given those that it has. What it has is never replaced. */
export function mergeIntoSource(
  found: Collector,
  existing: ReadonlyMap<string, Buffer>,
): Map<string, Buffer | string> {
  const present = [...existing].map(([name, bytes]) => ({
    name,
    text: trimLines(readHeader(decodeText(bytes) ?? '').body),
  }));
  const taken = new Set([...existing.keys()].map((name) => name.toLowerCase()));
  const files = new Map<string, Buffer | string>();

  for (const item of distinct(found)) {
    const name =
      /^(?:agents|claude|gemini)$/i.test(nameOf(item.name)) && item.kind === 'rule'
        ? `${item.name}-rules`
        : item.name;
    const wanted = sourceNameOf({ ...item, name });
    if (present.some((file) => file.text === item.text && file.name.startsWith(`${item.kind}s/`))) continue;
    if (item.kind === 'skill' && taken.has(wanted.toLowerCase())) {
      found.lose(item.origin, `its own, different version of the skill ${name}`);
      continue;
    }
    const suffixed = (suffix: string): string =>
      sourceNameOf({ ...item, name: name.replace(/(\.local)?$/, `-${suffix}$1`) });
    let path = taken.has(wanted.toLowerCase()) ? suffixed(item.agent ?? '2') : wanted;
    for (let number = 2; taken.has(path.toLowerCase()); number++) path = suffixed(String(number));
    taken.add(path.toLowerCase());
    // With no frontmatter of its own, a text that starts with a rule could pass for some.
    const head = formatHeader(completed(item, found)) || (item.text.startsWith('---') ? '---\n---\n' : '');
    files.set(path, `${head}${head && '\n'}${item.text}\n`);
  }

  for (const [name, content] of found.files) if (!existing.has(name)) files.set(name, content);
  for (const [file, key, values] of [
    [
      'mcp.json',
      ['mcpServers'],
      [...found.servers].map(([name, server]) => [name, withoutSecrets(name, server, found)] as const),
    ],
    ['slots.yml', [], Object.entries(found.slots)],
  ] as const) {
    const before = decodeText(existing.get(file) ?? Buffer.alloc(0)) ?? '';
    const { value } = parseData(before, file);
    const known = isRecord(value)
      ? key.length > 0
        ? (value.mcpServers ?? value.servers)
        : value
      : undefined;
    const added = values.filter(([name]) => !isRecord(known) || !(name in known));
    const text = added.reduce(
      (result, [name, each]) => writeSetting(result, file, [...key, name], JSON.parse(JSON.stringify(each))),
      before,
    );
    if (text !== before) files.set(file, text);
  }
  return files;
}

/** Several agents' copies of one text are one item. */
function distinct(found: Collector): Found[] {
  const byText = new Map<string, { item: Found; agents: Set<Found['agent']> }[]>();
  for (const item of found.items) {
    const copies = getOrCreate(byText, `${item.kind}\0${item.text}`, () => []);
    const copy = copies.find(({ item: other, agents }) =>
      other.data.scope !== item.data.scope
        ? false
        : item.generated && other.generated
          ? other.name.replaceAll('/', '-') === item.name.replaceAll('/', '-')
          : !agents.has(item.agent) || isDeepStrictEqual(other.data, item.data),
    );
    if (!copy) {
      copies.push({ item, agents: new Set([item.agent]) });
      continue;
    }
    copy.agents.add(item.agent);
    const [kept, other] = [scopeOf(copy.item.data), scopeOf(item.data)];
    if (item.kind !== 'rule') copy.item.data = { ...item.data, ...copy.item.data };
    // An agent that cannot scope a rule says nothing against the scope that another gives it.
    else if (kept.apply === 'always') copy.item.data = { ...copy.item.data, ...item.data };
    else if (
      other.apply !== 'always' &&
      !isDeepStrictEqual([kept.apply, kept.paths.flatMap(expand)], [other.apply, other.paths.flatMap(expand)])
    )
      found.lose(item.origin, `its scope, which differs from that of the same text in ${copy.item.origin}`);
    else if (other.description) copy.item.data = { description: other.description, ...copy.item.data };
    // A rule's own file name says more than "project".
    if (copy.item.name === 'project') copy.item.name = item.name;
  }
  return [...byText.values()].flat().map(({ item }) => item);
}

/** With what the source requires and the original did without. */
function completed({ kind, name, data, text, origin }: Found, found: Collector): Record<string, unknown> {
  if (kind === 'command') return data;
  if (kind === 'rule')
    return data.apply === 'auto' && !data.description ? { ...data, apply: 'manual' } : data;
  const description =
    typeof data.description === 'string' && data.description.trim()
      ? data.description
      : text.replace(/^[#\s]+/, '').split('\n')[0];
  const whole = {
    ...(kind === 'skill' && { name }),
    ...data,
    ...(kind === 'skill' && { name }),
    description,
  };
  for (const { message, harmless } of kind === 'skill' ? skillFaults(whole, name) : [])
    if (!harmless) found.lose(origin, `${message}; put that right before you sync`);
  return whole;
}

/** A literal credential is not copied to one more file. */
function withoutSecrets(name: string, server: Server, found: Collector): unknown {
  let text = JSON.stringify(server);
  for (const { start, end } of findCredentials(text).reverse()) {
    const key =
      /"([A-Z_][A-Z\d_]*)":"$/.exec(text.slice(0, start))?.[1] ??
      `${name.toUpperCase().replace(/\W/g, '_')}_TOKEN`;
    found.lose(`the server "${name}"`, `a literal credential; set ${key} in your environment`);
    text = `${text.slice(0, start)}\${${key}}${text.slice(end)}`;
  }
  return JSON.parse(text);
}
