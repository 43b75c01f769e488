import { applyFixes } from '../authoring/fix.js';
import { mapAsync } from '../base/collections.js';
import { sha256 } from '../base/hash.js';
import { compareText } from '../base/paths.js';
import { count } from '../base/wording.js';
import type { Finding } from '../check/report.js';
import { codeBlock } from '../markdown/escape.js';
import { prose } from '../report/markdown.js';
import { withHint } from '../report/verdict.js';
import type { Fix } from '../rules/rule.js';
import type { Workspace } from '../workspace/workspace.js';
import type { GitHub } from './client.js';
import { hunksOf } from './patches.js';
import { markerOf } from './sticky.js';

/** Past this, the command in the summary serves better than a wall of comments. */
const MOST_SUGGESTIONS = 50;
const LONGEST_BODY = 60_000;

interface Suggestion {
  path: string;
  first: number;
  last: number;
  marker: string;
  body: string;
}

type Fixable = Finding & { fix: Fix };

/** Whole lines of a file, and the findings whose fixes lie in them. */
interface Passage {
  path: string;
  first: number;
  last: number;
  findings: Fixable[];
}

/** Posts the fixes whose lines are in the diff as one review. One that was posted before is not posted again. */
export async function publishSuggestions(
  github: GitHub,
  number: number,
  head: string,
  workspace: Workspace,
  findings: readonly Finding[],
): Promise<void> {
  const fixable = findings.filter(
    (finding): finding is Fixable => finding.counts && finding.fix !== undefined,
  );
  if (fixable.length === 0) return;
  const pull = { ...github.repo, pull_number: number };
  const posted = async (): Promise<Set<string>> => {
    const comments = await github.list((paging) =>
      github.api.pulls.listReviewComments({ ...pull, ...paging }),
    );
    return new Set(comments.map(({ body }) => body.split(/\r?\n/, 1)[0] ?? ''));
  };
  const [files, known] = await Promise.all([
    github.list((paging) => github.api.pulls.listFiles({ ...pull, ...paging })),
    posted(),
  ]);
  const hunks = new Map(files.map(({ filename, patch }) => [filename, hunksOf(patch)]));

  const inDiff = fixable
    .map(passageOf)
    .filter(({ path, first, last }) =>
      hunks.get(path)?.some((hunk) => hunk.first <= first && last <= hunk.last),
    );
  const suggestions = (await mapAsync(joinOverlapping(inDiff), (passage) => suggest(workspace, passage)))
    .filter(({ marker, body }) => !known.has(marker) && body.length < LONGEST_BODY)
    .slice(0, MOST_SUGGESTIONS);
  if (suggestions.length === 0) return;

  const comments = suggestions.map(({ path, first, last, marker, body }) => ({
    path,
    body: `${marker}\n${body}`,
    line: last,
    side: 'RIGHT',
    ...(first < last && { start_line: first, start_side: 'RIGHT' }),
  }));
  const body = `docgate can repair ${count(comments.length, 'place')} in this change.`;
  await github.add<unknown>(
    () => github.api.pulls.createReview({ ...pull, commit_id: head, event: 'COMMENT', body, comments }),
    async () => (await posted()).has(suggestions[0]?.marker ?? '') || undefined,
  );
}

function passageOf(finding: Fixable): Passage {
  const { line, endLine, endColumn } = finding.fix.range;
  // A range that ends at the start of a line does not include that line.
  const last = Math.max(line, endColumn === 1 ? endLine - 1 : endLine);
  return { path: finding.file, first: line, last, findings: [finding] };
}

/** A suggestion replaces whole lines, so fixes that share a line go together, or one would undo the other. */
function joinOverlapping(passages: readonly Passage[]): Passage[] {
  const joined: Passage[] = [];
  for (const passage of passages.toSorted((a, b) => compareText(a.path, b.path) || a.first - b.first)) {
    const previous = joined.at(-1);
    if (previous?.path === passage.path && passage.first <= previous.last) {
      previous.last = Math.max(previous.last, passage.last);
      previous.findings.push(...passage.findings);
    } else joined.push(passage);
  }
  return joined;
}

async function suggest(workspace: Workspace, { path, first, last, findings }: Passage): Promise<Suggestion> {
  const fixes = findings.map(({ fix }) => fix);
  const before = (await workspace.text(path)).split('\n');
  const after = applyFixes(Buffer.from(before.join('\n')), fixes)
    .bytes.toString()
    .split('\n');
  const text = after.slice(first - 1, last + after.length - before.length).join('\n');

  const identity = sha256(`${path}\0${text}`).slice(0, 16);
  const reasons = findings.map((finding) => prose(withHint(finding)));
  return {
    path,
    first,
    last,
    marker: markerOf('fix', identity),
    body: `${reasons.join('\n\n')}\n\n${codeBlock(text, 'suggestion')}`,
  };
}
