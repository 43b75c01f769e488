import { count, listSome } from '../base/wording.js';
import { byImportance, type Finding, type Report } from '../check/report.js';
import type { Impact } from '../impact/impact.js';
import { codeSpan, escapeMarkdown } from '../markdown/escape.js';
import { folded, placeLink, renderPage, table, tableRow, type Links, type Section } from './page.js';
import { coverageChange, impactStatus, verdict } from './verdict.js';

export interface MarkdownOptions {
  links?: Links;
  maxBytes?: number;
}

export const ICONS = { error: '❌', warning: '⚠️', notice: 'ℹ️' } as const;
const LONGEST_TEXT = 400;
export const FINDING_COLUMNS: readonly string[] = ['', 'Where', 'What is wrong', 'Rule'];

/** The page of a job summary, a check run and a comment. */
export function formatMarkdown(report: Report, { links, maxBytes }: MarkdownOptions = {}): string {
  const sorted = report.findings.toSorted(byImportance);
  const [counted, older] = [sorted.filter(({ counts }) => counts), sorted.filter(({ counts }) => !counts)];
  const row = (finding: Finding): string => findingRow(finding, links, report.base);
  const icon = !report.passed ? ICONS.error : report.summary.warnings > 0 ? ICONS.warning : '✅';
  return renderPage(
    [
      { before: `### ${icon} docgate: ${escapeMarkdown(verdict(report))}` },
      ...table('', FINDING_COLUMNS, counted.map(row)),
      ...fixAdvice(counted, report.base),
      ...table(
        '#### Docs that cover the changed code',
        ['', 'Doc', 'Changed code', 'Status'],
        report.impact.map((impact) => impactRow(impact, links)),
      ),
      ...(report.coverage ? [{ before: `**Doc coverage:** ${coverageChange(report.coverage)}` }] : []),
      ...noteSections(report.notes),
      ...folded(
        `${count(report.summary.older, 'older finding')}, not from this change`,
        FINDING_COLUMNS,
        older.map(row),
      ),
    ],
    maxBytes,
  );
}

/** `base` is the commit in which the cause of a stale reference can still be seen. */
export function findingRow(finding: Finding, links: Links | undefined, base?: string, more = ''): string {
  const { severity, rule, message, hint, cause } = finding;
  const isGone = /^stale\/(?!snippet)/.test(rule);
  const commit = cause?.commit ? `${cause.commit}^` : base;
  const origin = isGone && cause && commit ? `Was in ${placeLink(links && { ...links, commit }, cause)}` : '';
  const details = [hint && prose(hint), origin, more].filter(Boolean).join(' · ');
  return tableRow([
    ICONS[severity],
    placeLink(links, finding),
    `${prose(message)}${details && `<br><sub>${details}</sub>`}`,
    codeSpan(rule),
  ]);
}

export function noteSections(notes: readonly string[]): Section[] {
  return notes.length === 0 ? [] : [{ before: '> [!NOTE]', rows: notes.map((note) => `> - ${prose(note)}`) }];
}

/** Untrusted text, with what it puts in backticks shown as code. */
export function prose(text: string): string {
  const short = text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT)}…` : text;
  return short
    .split(/(?<=^|\s)`([^`]+)`(?=\s|$)/)
    .map((part, index) => (index % 2 === 1 ? codeSpan(part) : escapeMarkdown(part)))
    .filter(Boolean)
    .join(' ');
}

function impactRow(impact: Impact, links: Links | undefined): string {
  const { doc, title, sections = [], matchedFiles, updated, waived } = impact;
  const about = sections.length > 0 ? listSome(sections) : title === doc ? '' : title;
  return tableRow([
    updated ? '✅' : waived ? '☑️' : ICONS.warning,
    `${placeLink(links, { file: doc })}${about && `<br><sub>${prose(about)}</sub>`}`,
    listSome(matchedFiles.map(codeSpan)),
    prose(impactStatus(impact)),
  ]);
}

function fixAdvice(findings: readonly Finding[], base: string | undefined): Section[] {
  const fixable = findings.filter(({ fix }) => fix).length;
  const command = `docgate check${base ? ` --base ${base.slice(0, 12)}` : ''} --fix`;
  return fixable === 0 ? [] : [{ before: `\`${command}\` repairs ${fixable} of these.` }];
}
