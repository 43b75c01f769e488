import { posix } from 'node:path';
import { isoDate } from '../base/dates.js';
import { UserError } from '../base/errors.js';
import { compileGlob } from '../base/glob.js';
import { suggest } from '../base/nearest.js';
import { folderOf, joinInside, nameOf, withoutExtension } from '../base/paths.js';
import { namedFiles } from '../profile/find.js';
import { pathsWithin, readText } from '../repo/lookup.js';
import { isMarkdown } from '../workspace/documents.js';
import type { Workspace } from '../workspace/workspace.js';

/** Where the docs of a kind go when the config does not say. */
const USUAL_PLACES: Record<string, string | undefined> = {
  skill: '.claude/skills/*/SKILL.md',
  readme: '*/README.md',
  'agent-instructions': '*/AGENTS.md',
  adr: 'docs/adr/*.md',
  rfc: 'docs/rfcs/*.md',
  runbook: 'docs/runbooks/*.md',
  component: 'docs/components/*.md',
};

/** A new doc from a template. `name` is its title, or else its path in the repository. */
export async function scaffold(
  workspace: Workspace,
  kind: string,
  name: string,
  today: Date,
): Promise<{ path: string; text: string }> {
  const template = await templateOf(workspace, kind);
  const words = isMarkdown(name)
    ? withoutExtension(nameOf(name.replace(/\/(?:SKILL|README|AGENTS)\.md$/, ''))).replace(/^\d+-/, '')
    : name;
  const slug = words
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]+/gu, '-')
    .replace(/^-|-$/g, '');
  if (!slug) throw new UserError(`"${name}" has nothing to make a file name of`);
  const title = (words === slug ? words.replaceAll('-', ' ') : words).replace(/^./, (first) =>
    first.toUpperCase(),
  );
  const values: Record<string, string> = { title, name: slug, date: isoDate(today) };
  return {
    path: isMarkdown(name) ? name : placeFor(workspace, kind, slug),
    text: template.replace(/\{\{\s*(title|name|date)\s*\}\}/g, (_, key: string) => values[key] ?? ''),
  };
}

async function templateOf(workspace: Workspace, kind: string): Promise<string> {
  const { config, snapshot, loaded } = workspace;
  const templates = namedFiles(workspace, '.docgate/templates', /^md$/);
  const path = Object.hasOwn(config.templates, kind) ? config.templates[kind] : undefined;
  const text =
    path === undefined ? await templates.get(kind)?.read() : await readText(snapshot, joinInside(path) ?? '');
  if (text !== undefined) return text;
  if (path !== undefined)
    throw new UserError(`the template ${path} does not exist`, { place: loaded.locate(['templates', kind]) });
  throw new UserError(`there is no template "${kind}"`, {
    hint: suggest(kind, [...templates.keys(), ...Object.keys(config.templates)]),
  });
}

/** Among the docs that the profile is bound to, and with the next number if they have numbers. */
function placeFor({ config, snapshot }: Workspace, kind: string, slug: string): string {
  const bound = config.documents.find(({ profile }) =>
    profile.some((each) => withoutExtension(nameOf(each)) === kind),
  )?.files[0];
  const pattern = bound ?? USUAL_PLACES[kind] ?? 'docs/*.md';
  const folder = compileGlob(pattern).base;
  if (/\*\/[^*?[{/]+\.md$/.test(pattern)) return posix.join(folder, slug, nameOf(pattern));

  const home = isMarkdown(folder) ? folderOf(folder) : folder;
  const numbers = pathsWithin(snapshot, home).flatMap((path) =>
    folderOf(path) === home ? (/^\d+(?=[-_](?!\d\d-))/.exec(nameOf(path)) ?? []) : [],
  );
  const width = numbers.at(-1)?.length ?? (kind === 'adr' || kind === 'rfc' ? 4 : 0);
  const next = String(numbers.reduce((most, each) => Math.max(most, Number(each)), 0) + 1).padStart(
    width,
    '0',
  );
  return posix.join(home, `${width > 0 ? `${next}-` : ''}${slug}.md`);
}
