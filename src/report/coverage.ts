import { count } from '../base/wording.js';
import type { Coverage, Share } from '../impact/coverage.js';
import { codeSpan } from '../markdown/escape.js';
import { folded, renderPage, table, tableRow } from './page.js';
import { alignColumns, paragraphs, type TextOptions } from './text.js';

/** `coverage --format json` prints exactly this. */
export interface CoverageReport extends Coverage {
  version: 1;
  passed: boolean;
  minimum?: number;
  /** For each uncovered file, the doc that would most naturally claim it. */
  suggestions: { file: string; doc?: string }[];
}

export function describeShare({ percent, covered, total }: Share): string {
  return total === 0 ? 'there are no code files' : `${percent}%, ${covered} of ${count(total, 'file')}`;
}

function headline(report: CoverageReport): string {
  return `Doc coverage: ${describeShare(report)}${report.passed ? '' : `, under the minimum of ${report.minimum ?? 0}%`}`;
}

const bar = (percent: number): string => '█'.repeat(Math.floor(percent / 10)).padEnd(10, '░');

export function formatCoverageText(report: CoverageReport, options: TextOptions): string {
  const folders = report.folders.map(({ folder, covered, total, percent }) => [
    folder,
    `${covered}/${total}`,
    `${bar(percent)} ${percent}%`,
  ]);
  const uncovered = report.suggestions.map(({ file, doc }) => [file, doc ?? '']);
  return paragraphs([
    folders.length > 0 ? alignColumns([['Folder', 'Claimed', 'Coverage'], ...folders], options) : [],
    uncovered.length > 0 ? alignColumns([['Uncovered', 'Could go in'], ...uncovered], options) : [],
    [headline(report)],
  ]);
}

export function folderRows({ folders }: Coverage): string[] {
  return folders.map(({ folder, covered, total, percent }) =>
    tableRow([codeSpan(folder), `${covered}/${total}`, `${bar(percent)} ${percent}%`]),
  );
}

export function formatCoverageMarkdown(report: CoverageReport): string {
  const uncovered = report.suggestions.map(({ file, doc }) =>
    tableRow([codeSpan(file), doc ? codeSpan(doc) : '']),
  );
  return renderPage([
    { before: `### ${headline(report)}` },
    ...table('', ['Folder', 'Claimed', 'Coverage'], folderRows(report)),
    ...folded(count(uncovered.length, 'uncovered file'), ['File', 'Could go in'], uncovered),
  ]);
}
