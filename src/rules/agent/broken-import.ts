import { importsIn, looksLikeFile, pathOfImport, withImports, type Loaded } from '../../agents/imports.js';
import type { Agent } from '../../agents/table.js';
import { indexLines } from '../../base/lines.js';
import { folderOf, joinInside, relativePath } from '../../base/paths.js';
import { changesByPath } from '../../repo/change.js';
import { findIgnoringCase, isIgnored, locate } from '../../repo/lookup.js';
import { agentFilesOf } from '../../workspace/agents.js';
import { defineRule, type Context, type Problem, type Rule } from '../rule.js';

export const brokenImport: Rule = defineRule({
  id: 'agent/broken-import',
  description: 'Each `@path` import of an agent leads to a file in the repository.',
  rationale:
    'An agent skips a missing import without a word, and works on without those instructions. Only what is ' +
    'plainly a path is judged: mentions, addresses, package names and anything in code are not. `@~/…` and ' +
    'files that git ignores are personal, and left alone. Cycles, and imports deeper than the agent follows, are warnings.',
  severity: 'error',
  recommended: true,
  examples: {
    failing: { files: { 'CLAUDE.md': 'Follow @docs/style.md\n' } },
    passing: { files: { 'CLAUDE.md': 'Follow @docs/style.md\n', 'docs/style.md': '# Style\n' } },
  },

  scope: 'repository',
  async *check(context) {
    for (const { path, agent, role } of agentFilesOf(context.workspace)) {
      if (!agent.imports || (role !== 'main' && role !== 'rule')) continue;
      const loaded = await withImports(context.workspace.snapshot, path, agent);
      for (const file of loaded.filter(
        ({ chain, path: each }) => chain.length === 0 || /\.mdx?$/i.test(each),
      ))
        yield* problemsIn(file, loaded, agent, context);
    }
  },
});

async function* problemsIn(
  { path: file, text, chain }: Loaded,
  all: readonly Loaded[],
  agent: Agent,
  context: Context,
): AsyncGenerator<Problem> {
  const { snapshot } = context.workspace;
  const { depth = 0, skipsComments } = agent.imports ?? {};
  if (chain.length > depth) return;
  const lines = indexLines(text);
  for (const { target, offset } of importsIn(text, skipsComments)) {
    const at = lines.rangeAt(offset, offset + 1 + target.length);
    const path = pathOfImport(file, target);
    const located = path ? await locate(snapshot, path) : undefined;
    const trail = [...chain, file];

    if (located?.kind === 'file' && trail.includes(located.path)) {
      const message = `@${target} closes a cycle: ${[...trail.slice(trail.indexOf(located.path)), located.path].join(' → ')}`;
      yield { file, at, message, hint: 'Remove one of these imports', severity: 'warning' };
    } else if (located && all.some((each) => each.path === located.path && each.chain.length > depth)) {
      const message = `@${target} is ${depth + 1} imports away from ${trail[0] ?? ''}, and ${agent.title} follows only ${depth}`;
      yield { file, at, message, hint: 'Import it from higher up', severity: 'warning' };
    } else if (!located && looksLikeFile(target) && !target.startsWith('~')) {
      const fault: Fault | undefined =
        path === undefined
          ? { message: `@${target} is outside the repository, so only you have it` }
          : await missing(file, target, path, context);
      if (!fault) continue;
      const { to, ...problem } = fault;
      yield {
        ...problem,
        file,
        at,
        subject: target,
        fix: to ? { range: at, from: `@${target}`, to: `@${to}` } : undefined,
      };
    }
  }
}

type Fault = Pick<Problem, 'message' | 'hint' | 'cause'> & { to?: string };

async function missing(
  file: string,
  target: string,
  path: string,
  { workspace: { snapshot }, comparison }: Context,
): Promise<Fault | undefined> {
  if (await isIgnored(snapshot, path)) return undefined;
  const message = `@${target} imports ${path}, which does not exist`;
  const spelled = (other: string): string =>
    (target.startsWith('./') ? './' : '') + relativePath(folderOf(file), other).replaceAll(' ', '\\ ');

  const bare = path.replace(/[.,;:!?)]+$/, '');
  if (snapshot.entries.has(bare))
    return {
      message,
      hint: `The "${path.slice(bare.length)}" counts as part of the name; put a space before it`,
    };
  const change = comparison && changesByPath(comparison.change).get(path);
  if (change?.status === 'renamed')
    return {
      message,
      hint: `It was renamed to ${change.path}`,
      cause: { file: path },
      to: spelled(change.path),
    };
  const other = findIgnoringCase(snapshot, path);
  if (other !== undefined)
    return { message, hint: `The letter case differs from ${other}`, to: spelled(other) };
  const fromRoot = joinInside(target);
  if (fromRoot && snapshot.entries.has(fromRoot))
    return { message, hint: `Imports start at the importing file: write @${spelled(fromRoot)}` };

  // @scope/package/file.js, and a name such as @next.js.
  const [first = '', ...rest] = target.split('/');
  const isPackage =
    /\.[cm]?[jt]sx?$|\.json$/.test(bare) &&
    !first.startsWith('.') &&
    (rest.length === 0
      ? /\.js$/.test(bare)
      : !(await locate(snapshot, joinInside(folderOf(file), first) ?? '')));
  return isPackage && !change ? undefined : { message, cause: change && { file: path } };
}
