import fs from 'node:fs';
import path from 'node:path';
import { describe, expect, it } from 'vitest';
import { parse, validate } from '../../src/index.js';
import { parseProfile } from '../../src/profile/parse.js';
import { createRepo, PROJECT } from '../support/repo.js';

const DOC = `---
owner: ops
tags: []
---

# Spec

## Requirements

| ID | Text | Due |
| - | - | - |
| REQ-1 | Be \`quick\` | 2026-02-30 |
| REQ-2 | Be right |

## Risks

| Key | Covers |
| - | - |
| R-1 | REQ-1 |
| R-1 | none |

1. See [the plan](plan.md).
`;
const v2 = (rule: string) => `syntaxVersion: markdown-engine.validation@v2\nrules:\n  - { id: r, ${rule} }\n`;
const rule = (select: string, assert: string) => `select: { target: ${select} }, assert: { ${assert} }`;
const judge = async (text: string) => validate(await parse(DOC), { name: 'p', text: v2(text) });
const failures = async (text: string) =>
  (await judge(text)).findings.map(({ code, line }) => `${code!.replace('profile.validation.', '')} ${line}`);

it.each([
  ['heading, text: Risks, depth: 2', 'exists: true', []],
  ['heading, text: Nope', 'exists: true', ['emptySelection 1']],
  ['document', 'sectionsRequired: { headings: [Risks, Plan] }', ['sectionMissing 1']],
  ['document', 'sectionsRequired: { headings: [Risks, Requirements], order: strict }', ['sectionOrder 8']],
  ['document', 'frontmatterRequired: { fields: [owner, due] }', ['frontmatterFieldMissing 1']],
  ['table, section: Risks', 'tableColumnsRequired: { columns: [ID] }', ['assertionFailed 17']],
  ['table, header: [ID, Due]', 'tableColumnsExact: { columns: [ID, Text, Due] }', []],
  ['table, section: Requirements', 'tableRowsComplete: true', ['assertionFailed 13']],
  ['tableCell, column: Key', 'ids: { unique: true }', ['duplicateId 20']],
  ['tableCell, column: ID', 'ids: { prefix: REQ, minCount: 3 }', ['idCountTooLow 12']],
  [
    'tableCell, column: Due, rowWhere: { column: ID, equals: REQ-1 }',
    'textFormat: { format: isoDate }',
    ['assertionFailed 12'],
  ],
  ['tableRow, where: { column: Text, includes: quick }', 'text: { contains: "REQ-1\\tBe quick" }', []],
  ['section, title: Risks', 'text: { excludes: [none] }', ['textExcluded 20']],
  ['link, url: plan.md', 'textLength: { max: 3 }', ['assertionFailed 22']],
  ['list, ordered: true', 'textOccurrenceCount: { text: plan, count: 1 }', []],
  ['textSpan, nodeType: inlineCode', 'selectionCount: { min: 1, max: 1 }', []],
  [
    'document',
    'references: { idsFrom: { section: Requirements, column: ID }, mustAppearIn: [Risks] }',
    ['referenceMissing 13'],
  ],
  [
    'document',
    'tableColumnCoverage: { source: { section: Requirements, column: ID }, target: { section: Risks, column: Covers }, require: everySourceId }',
    ['tableColumnCoverageIdMissing 13'],
  ],
  [
    'document',
    'frontmatterShape: { fields: [{ field: tags, nonEmpty: true }, { field: owner, valueType: number }] }',
    ['frontmatterFieldTypeMismatch 2', 'frontmatterFieldEmpty 3'],
  ],
  ['document', 'sourceLength: { max: 10 }', ['assertionFailed 1']],
])('selects %s and asserts %s', async (select, assert, expected) => {
  expect(await failures(rule(select, assert))).toEqual(expected);
});

it('skips on when, and groups with anyOf and allOf', async () => {
  const [holds, fails] = ['Risks', 'Nope'].map(
    (text) => `{ ${rule(`heading, text: ${text}`, 'exists: true')} }`,
  );
  expect(await failures(`when: ${fails}, ${fails!.slice(1, -1)}`)).toEqual([]);
  expect(await failures(`anyOf: [${fails}, ${holds}]`)).toEqual([]);
  expect(await failures(`anyOf: [${fails}, ${fails}]`)).toEqual(['noAlternativeMatched 1']);
  expect(await failures(`allOf: [${fails}, ${holds}]`)).toEqual(['groupRequirementFailed 1']);
});

it('says why a selection is empty, at the nearest line', async () => {
  expect((await judge(rule('tableCell, section: Risks, column: ID', 'exists: true'))).findings).toMatchObject(
    [{ line: 17, message: expect.stringMatching(/table under Risks has no column ID; it has Key/) }],
  );
});

it('passes a prefix that no ID has, with a warning', async () => {
  expect(await judge(rule('tableCell, column: Key', 'ids: { unique: true, prefix: REQ }'))).toMatchObject({
    passed: true,
    findings: [{ severity: 'warning' }],
  });
});

it.each([
  [v2(rule('document', 'text: { regex: a }')), 'matches literally'],
  [v2(`script: a, ${rule('document', 'exists: true')}`), 'runs nothing'],
  [v2(rule('document', 'exist: true')), 'unknown key "exist"'],
  [v2(rule('heading', 'tableRowsComplete: true')), 'table'],
  [v2(rule('document', 'selectionCount: { min: 1 }')).replace('@v2', '@v1'), 'not part of the v1 syntax'],
])('refuses %j', (text, message) => {
  expect(() => parseProfile(text, 'p.yml')).toThrow(message);
});

describe.each(
  fs.readdirSync(path.join(PROJECT, 'profiles')).flatMap((file) => /(.*)\.yml$/.exec(file)?.[1] ?? []),
)('the bundled %s', (name) => {
  it('passes its own template, and not an empty file', async () => {
    const repo = createRepo({ 'empty.md': '' });
    const { path: doc } = await repo.json('new', name, 'Sample thing');
    expect((await repo.check('--profile', name, doc)).findings).toEqual([]);
    expect((await repo.check('--profile', name, 'empty.md')).findings).not.toEqual([]);
  });
});

it('gives the same evidence however the files were checked out', async () => {
  const evidence = async (text: string) =>
    (
      await createRepo({ 'a.md': text, 'p.yml': v2(rule('heading', 'exists: true')) }).check(
        '--profile',
        'p.yml',
        '--evidence',
        'a.md',
      )
    ).evidence;
  expect(await evidence('\ufeff# A\r\n')).toEqual(await evidence('# A\n'));
  expect((await evidence('# B\n'))!.result).not.toBe((await evidence('# A\n'))!.result);
});
