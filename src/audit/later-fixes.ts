import { groupBy } from '../base/collections.js';
import type { Finding } from '../check/report.js';
import { changesByPath, type Change } from '../repo/change.js';
import { git } from '../repo/git.js';
import type { Repository } from '../repo/repository.js';

/** A finding that nobody has fixed yet, and where its first line is by now. */
export interface OpenFinding<F extends Finding> {
  finding: F;
  file: string;
  line: number;
}

interface Line {
  number: number;
  text: string;
}

/** What a commit did to one file. Removed lines have their old numbers, and added lines their new ones. */
type Edit = Record<'removed' | 'added', Line[]>;

/** Such as `@@ -3,2 +3 @@`. */
const HUNK_HEADER = /^@@ -(\d+)\S* \+(\d+)/;
/** A message has a name in backticks, and a heading in double quotes. */
const QUOTED_NAME = /`[^`]+`|"[^"]+"/g;

/** Carries findings across a change between two commits: each is fixed by it, or stays open at its new place. */
export async function followFindings<F extends Finding>(
  repository: Repository,
  change: Change,
  findings: readonly OpenFinding<F>[],
): Promise<{ open: OpenFinding<F>[]; fixed: F[] }> {
  const open: OpenFinding<F>[] = [];
  const fixed: F[] = [];
  for (const [path, own] of groupBy(findings, ({ file }) => file)) {
    const file = changesByPath(change).get(path)?.path ?? path;
    const [before, after] = [change.base.entries.get(path)?.id, change.head.entries.get(file)?.id];
    const edit = before && after ? await editBetween(repository, before, after) : undefined;
    for (const { finding, line } of own) {
      // A finding may be about a file that does not exist, and then stays until the file does.
      const isStillAbsent = !before && !after;
      const next = isStillAbsent ? line : edit && lineAfter(edit, finding, line);
      if (next === undefined) fixed.push(finding);
      else open.push({ finding, file, line: next });
    }
  }
  return { open, fixed };
}

/** Where a finding that started on `line` starts after an edit. Undefined if the edit fixed it. */
function lineAfter({ removed, added }: Edit, finding: Finding, line: number): number | undefined {
  // These two rules ask for more text, so their fix leaves the reported line as it was.
  if (finding.rule === 'impact/doc-not-updated' && removed.length + added.length > 0) return undefined;
  if (finding.rule === 'coverage/missing-entry') {
    const names = finding.message.match(QUOTED_NAME)?.map((quoted) => quoted.slice(1, -1));
    if (names?.every((name) => added.some(({ text }) => text.includes(name)))) return undefined;
  }

  const lastLine = line + finding.endLine - finding.line;
  const lost = removed.filter(({ number }) => number >= line && number <= lastLine);
  // A line that was only moved is as wrong as it was.
  const copies = lost.map((old) => added.find(({ text }) => text === old.text));
  if (copies.includes(undefined)) return undefined;
  if (lost[0]?.number === line) return copies[0]?.number;

  let shifted = line - removed.filter(({ number }) => number < line).length;
  for (const { number } of added) if (number <= shifted) shifted++;
  return shifted;
}

/** The edit from one git object to another. */
async function editBetween({ root }: Repository, before: string, after: string): Promise<Edit> {
  const edit: Edit = { removed: [], added: [] };
  if (before === after) return edit;
  const options = [
    '--unified=0',
    '--inter-hunk-context=0',
    '--text',
    '--no-color',
    '--no-ext-diff',
    '--no-textconv',
  ];
  const patch = await git(root, ['diff', ...options, before, after]);
  let next: Record<keyof Edit, number> | undefined;
  for (const line of patch.split('\n')) {
    const header = HUNK_HEADER.exec(line);
    const text = line.slice(1).trim();
    if (header) next = { removed: Number(header[1]), added: Number(header[2]) };
    else if (next && line.startsWith('-')) edit.removed.push({ number: next.removed++, text });
    else if (next && line.startsWith('+')) edit.added.push({ number: next.added++, text });
  }
  return edit;
}
