import { posix } from 'node:path';
import { isAgentFile } from '../agents/files.js';
import { groupBy, isRecord, toArray } from '../base/collections.js';
import { yaml } from '../base/lazy.js';
import { listSome } from '../base/wording.js';
import { planRules } from '../check/plan.js';
import { claimsOf } from '../impact/claims.js';
import { graphOf } from '../impact/graph.js';
import { codeSpan, escapeMarkdown } from '../markdown/escape.js';
import { titleOf } from '../markdown/query.js';
import { columnsOf } from '../markdown/tables.js';
import { readDocuments, type Workspace } from '../workspace/workspace.js';

const DESCRIPTION =
  "How this repository's documentation is laid out and checked. Use it before you edit a doc, or code that a doc describes.";

/** A SKILL.md that tells an agent about the docs. The same repository always gives the same text. */
export async function compileSkill(
  workspace: Workspace,
  folder?: string,
): Promise<{ path: string; text: string }> {
  const {
    name,
    description = DESCRIPTION,
    outdir = `.claude/skills/${name}`,
    sections,
  } = workspace.loaded.committed.compile;
  const path = posix.join(folder ?? outdir, 'SKILL.md');
  const documents = workspace.documents.filter((file) => file !== path && !isAgentFile(file));
  const parts = [
    `---\n${yaml().stringify({ name, description }, { lineWidth: 0 })}---`,
    '<!-- Written by "docgate compile". Run it again rather than edit this file. -->\n<!-- docgate-disable-file -- generated -->',
    '# Documentation',
    sections.architecture && (await architecture(workspace, documents)),
    sections.rules && (await rules(workspace, documents)),
    sections.dependencies && DEPENDENCIES,
    sections.workflow && WORKFLOW,
  ];
  return { path, text: `${parts.filter(Boolean).join('\n\n')}\n` };
}

async function architecture(workspace: Workspace, paths: readonly string[]): Promise<string> {
  const [graph, documents, { claims }] = await Promise.all([
    graphOf(workspace, paths),
    readDocuments(workspace, paths),
    claimsOf(workspace),
  ]);
  const roles = new Map(graph.nodes.map(({ file, role }) => [file, role]));
  const claimed = groupBy(claims, ({ doc }) => doc);
  const rows = documents.map((document) => {
    const code = (claimed.get(document.path) ?? []).flatMap(({ patterns }) =>
      patterns.map(({ written }) => codeSpan(written)),
    );
    return `| ${[codeSpan(document.path), escapeMarkdown(titleOf(document) ?? ''), roles.get(document.path), code.join(', ')].join(' | ')} |`;
  });
  const shapes = groupBy(
    documents.flatMap(({ path, tables }) =>
      tables.map((table) => ({ path, shape: columnsOf(table).map(escapeMarkdown).join(', ') })),
    ),
    ({ shape }) => shape,
  );
  const tables = [...shapes].map(
    ([shape, found]) => `| ${shape} | ${listSome([...new Set(found.map(({ path }) => codeSpan(path)))])} |`,
  );
  return [
    '## Documents',
    'Many docs link to a hub. An entry only links out, and a leaf is only linked to.',
    ['| File | Title | Role | Describes |', '| --- | --- | --- | --- |', ...rows].join('\n'),
    ...(tables.length > 0 ? ['## Tables', ['| Columns | In |', '| --- | --- |', ...tables].join('\n')] : []),
  ].join('\n\n');
}

async function rules(workspace: Workspace, documents: readonly string[]): Promise<string> {
  const { steps } = await planRules({
    ...workspace,
    config: workspace.loaded.committed,
    loaded: { ...workspace.loaded, config: workspace.loaded.committed },
  });
  const lines = steps
    .filter(
      ({ rule }) => !/^(?:policy|config|agent|sync|verify|suppression)\/|^file\/unreadable/.test(rule.id),
    )
    .flatMap((step) => {
      const judged = documents.filter((path) => step.severityFor(path));
      const options = Object.entries(isRecord(step.options) ? step.options : {})
        .filter(([, value]) => toArray(value).length > 0)
        .map(([key, value]) => ` ${key}: ${codeSpan(JSON.stringify(value))}.`);
      const scope = judged.length < documents.length ? ` In ${listSome(judged.map(codeSpan))}.` : '';
      return judged.length > 0
        ? `- ${codeSpan(step.rule.id)}: ${step.rule.description}${options.join('')}${scope}`
        : [];
    });
  return `## Rules\n\n${lines.join('\n')}`;
}

const DEPENDENCIES = `## Finding what is related

\`\`\`sh
docgate impact FILE      # the docs that a change to a doc or a code file affects
docgate slice PATH|ID    # the docs to read first
\`\`\``;

const WORKFLOW = `## Making a change

1. Run \`docgate slice\` on what you are about to change, and read those docs.
2. Make the change, and update every doc that \`docgate impact\` lists and that is now wrong.
3. Run \`docgate check --base HEAD\`, and fix what it reports.`;
