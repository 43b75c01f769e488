import { expect } from 'vitest';
import type { Finding } from '../../src/check/report.js';
import { createChange, type Files } from './repo.js';

/** What a line of a doc ends with to say that the change makes it wrong. */
export const WRONG = ' <<';

/** What is at the base, and what the change writes. A pair of texts edits the file by replacing the first with the second. */
export type Edits = Record<string, string | null | [from: string, to: string]>;
export type Case = [what: string, base: Record<string, string>, change: Edits];

export const fence = (language: string, code: string) => `\`\`\`${language}\n${code}\n\`\`\`\n`;
export const NPM = { 'package.json': '{ "name": "kiln", "main": "index.js", "bin": "cli.js" }' };

/** A small file is always parsed, so padding makes each case also pass the shortcut that spares most files a parse. */
function padded(path: string, text: string) {
  const comment = /\.(?:[jt]s|go|rs|java|cs|php)$/.test(path) ? '//' : path.endsWith('.py') ? '#' : undefined;
  return comment ? `${text}\n${`${comment} Padding.\n`.repeat(220)}` : text;
}

export function changeOf(base: Record<string, string>, edits: Edits) {
  const files = (entries: [string, string | null][]): Files =>
    Object.fromEntries(
      entries.map(([path, text]) => [path, text === null ? null : padded(path, text.replaceAll(WRONG, ''))]),
    );
  const edited = Object.entries(edits).map(([path, edit]): [string, string | null] => {
    if (Array.isArray(edit)) expect(base[path]).toContain(edit[0]);
    return [path, Array.isArray(edit) ? base[path]!.replace(...edit) : edit];
  });
  const repo = createChange(files(Object.entries(base)), files(edited));
  repo.git('remote', 'add', 'origin', 'https://github.com/acme/kiln.git');
  return repo;
}

const isDrift = ({ rule }: Finding) => rule.startsWith('stale/') || rule === 'coverage/missing-entry';

export async function driftIn(base: Record<string, string>, edits: Edits) {
  return (await changeOf(base, edits).check('--base', 'main')).findings.filter(isDrift);
}

/** Expects `rule` on the marked lines and no drift on any other, in a check and, unless told otherwise, in an audit. */
export async function expectDrift(
  rule: string,
  base: Record<string, string>,
  edits: Edits,
  { audit = true } = {},
) {
  const marked = Object.entries(base).flatMap(([path, text]) =>
    text.split('\n').flatMap((line, index) => (line.endsWith(WRONG) ? `${rule} ${path}:${index + 1}` : [])),
  );
  const placesOf = (findings: Finding[]) => [
    ...new Set(findings.filter(isDrift).map((found) => `${found.rule} ${found.file}:${found.line}`)),
  ];
  const repo = changeOf(base, edits);
  expect(placesOf((await repo.check('--base', 'main')).findings)).toEqual(marked);
  if (audit) expect(placesOf((await repo.json('audit')).findings), 'in the audit').toEqual(marked);
}

/** The text of README.md after `check --fix`. */
export async function fixed(base: Record<string, string>, edits: Edits) {
  const repo = changeOf(base, edits);
  await repo.run('check', '--base', 'main', '--fix');
  return repo.read('README.md');
}
