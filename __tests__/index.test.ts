import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, it } from 'vitest';
import { BUNDLE, createChange, places } from './support/repo.js';

const library = await import(pathToFileURL(path.join(BUNDLE, 'index.mjs')).href);

it('exports only what is kept for good', () => {
  expect(Object.keys(library).sort()).toEqual([
    'UserError',
    'checkRepository',
    'graph',
    'impact',
    'loadProfile',
    'parse',
    'slice',
    'validate',
  ]);
});

it('validates a document that has been through JSON', async () => {
  const [document, profile] = JSON.parse(
    JSON.stringify([await library.parse(Buffer.from('\ufeff# A\r\n')), await library.loadProfile('runbook')]),
  );
  expect(document).toMatchObject({ version: 1, headings: [{ text: 'A' }] });
  expect(await library.validate(document, profile)).toMatchObject({
    passed: false,
    findings: expect.arrayContaining([expect.objectContaining({ file: 'document.md' })]),
  });
  await expect(library.loadProfile('nope')).rejects.toBeInstanceOf(library.UserError);
});

it('checks a repository and walks its graph', async () => {
  const cwd = createChange({ 'a.md': '[b](b.md) [c](c.md)', 'b.md': 'B', 'c.md': '' }, { 'b.md': null }).root;
  expect(places(await library.checkRepository({ cwd, base: 'main' }))).toEqual([
    'link/missing-target a.md:1',
  ]);
  expect([
    (await library.graph({ cwd })).edges.length,
    (await library.impact('c.md', { cwd })).readingOrder,
    (await library.slice('a.md', { cwd, head: 'main' })).files,
  ]).toEqual([1, ['a.md'], ['a.md', 'b.md', 'c.md']]);
});
