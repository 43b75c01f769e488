import { getOrCreate } from '../../base/collections.js';
import { partOf, snippetsOf, tidy, type Snippet } from '../../drift/snippets.js';
import type { CodeBlock, Document } from '../../markdown/document.js';
import { linesOf } from '../../markdown/query.js';
import { movedTo } from '../../repo/change.js';
import { peekText } from '../../repo/lookup.js';
import { documentsWith } from '../../workspace/signs.js';
import { readDocuments } from '../../workspace/workspace.js';
import { defineRule, type Context, type Fix, type Problem, type Rule } from '../rule.js';

const example = (port: number): Record<string, string> => ({
  'README.md': `\`\`\`ts snippet=src/config.ts#defaults\nexport const defaults = { port: ${port} };\n\`\`\`\n`,
  'src/config.ts': 'export const defaults = { port: 8080 };\n',
});

export const staleSnippet: Rule = defineRule({
  id: 'stale/snippet',
  description: 'A code block that is marked as a copy equals what it copies.',
  rationale:
    'Mark a block with `snippet=PATH` after its language, or with `<!-- docgate-snippet PATH -->` above it. ' +
    '`PATH#name` copies a region or a symbol, and `PATH#L3-L9` some lines. The common indentation and trailing ' +
    'spaces may differ.',
  severity: 'error',
  recommended: true,
  examples: { failing: { files: example(3000) }, passing: { files: example(8080) } },

  scope: 'repository',
  async *check(context) {
    const { workspace } = context;
    const cache: Cache = { texts: new Map(), parts: new Map() };
    for (const document of await readDocuments(workspace, await documentsWith(workspace, 'snippet'))) {
      for (const snippet of snippetsOf(document)) {
        const problem = await compare(document, snippet, context, cache);
        if (problem) yield { file: document.path, at: snippet.block.range.line, ...problem };
      }
    }
  },
});

interface Cache {
  texts: Map<string, Promise<string | undefined>>;
  parts: Map<string, ReturnType<typeof partOf>>;
}

/** A longer copy is reported without a fix, which the report would have to hold. */
const LONGEST_FIX = 50_000;

async function compare(
  document: Document,
  { block, written, paths, part }: Snippet,
  { workspace, comparison }: Context,
  cache: Cache,
): Promise<Omit<Problem, 'file'> | undefined> {
  for (const file of paths) {
    const text = await getOrCreate(cache.texts, file, () => peekText(workspace.snapshot, file));
    if (text === undefined) continue;
    const original = await getOrCreate(cache.parts, `${file}#${part ?? ''}`, () => partOf(file, text, part));
    if (!original) {
      const hint = `${file} has no region, symbol or lines called ${String(part)}`;
      return { message: `This block copies \`${written}\`, which does not exist`, hint, cause: { file } };
    }
    const copy = tidy(block.text);
    // remark-code-import fills an empty block when the site is built.
    if (copy === original.text || (copy === '' && block.meta.includes('file='))) return undefined;

    const ours = copy.split('\n');
    const theirs = original.text.split('\n', ours.length + 1);
    const index = theirs.findIndex((line, at) => line !== ours[at]);
    return {
      at: block.firstLine + Math.min(index === -1 ? theirs.length : index, ours.length - 1),
      message: `This block is no longer a copy of \`${written}\``,
      hint: 'Copy it again, or run "docgate check --fix"',
      cause: { file, line: original.line + Math.max(0, index) },
      fix: original.text.length > LONGEST_FIX ? undefined : replaceContent(document, block, original.text),
    };
  }
  const moved = comparison && paths.map((path) => movedTo(comparison.change, path)).find(Boolean);
  return {
    message: `This block copies \`${written}\`, which does not exist`,
    hint: moved
      ? `It was renamed to ${moved}`
      : 'Give the path of a text file, from the root or starting with ./',
  };
}

function replaceContent(
  document: Document,
  { range, fenced, firstLine }: CodeBlock,
  text: string,
): Fix | undefined {
  const lines = linesOf(document);
  const [, margin, fence = ''] = /^([ \t>]*)(`{3,}|~{3,})\s*$/.exec(lines.line(range.endLine)) ?? [];
  if (!fenced || margin === undefined || range.endLine === range.line || text.includes(fence))
    return undefined;
  const inside = { line: firstLine, column: 1, endLine: range.endLine, endColumn: 1 };
  const to = text.split('\n').map((line) => `${(margin + line).trimEnd()}\n`);
  return { range: inside, from: lines.slice(inside), to: to.join('') };
}
