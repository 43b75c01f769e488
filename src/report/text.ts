import { groupBy } from '../base/collections.js';
import { formatPlace } from '../base/errors.js';
import { count, listSome, printable } from '../base/wording.js';
import type { Finding, Report } from '../check/report.js';
import type { Impact } from '../impact/impact.js';
import { impactStatus, verdict } from './verdict.js';

export function formatText(report: Report): string {
  const byFile = groupBy(
    report.findings.filter(({ counts }) => counts),
    ({ file }) => file,
  );
  const { older } = report.summary;
  const blocks = [
    ...[...byFile.values()].map((findings) => findings.flatMap(formatFinding)),
    ...(report.impact.length > 0 ? [formatImpactRows(report.impact)] : []),
    [
      ...report.notes,
      ...(older > 0 ? [`${count(older, 'older finding')} not shown; --gate all shows them.`] : []),
      verdict(report),
    ],
  ];
  return `${blocks.map((lines) => lines.map(printable).join('\n')).join('\n\n')}\n`;
}

function formatFinding(finding: Finding): string[] {
  const { severity, message, rule, hint } = finding;
  return [`${formatPlace(finding)}  ${severity}  ${message}  ${rule}`, ...(hint ? [`  ${hint}`] : [])];
}

export function formatImpactRows(impact: readonly Impact[]): string[] {
  const rows = [
    ['Doc', 'Status', 'Changed code'],
    ...impact.map((row) => [row.doc, impactStatus(row), listSome(row.matchedFiles)]),
  ];
  const widths = [0, 1].map((column) =>
    rows.reduce((width, row) => Math.max(width, row[column]?.length ?? 0), 0),
  );
  return rows.map((row) => printable(row.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join('  ')));
}
