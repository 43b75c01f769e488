import { describe, expect, it } from 'vitest';
import { createChange, createRepo, places } from '../support/repo.js';

const block = (text: string, info = 'js') => `\`\`\`${info}\n${text}\n\`\`\`\n`;
const EMBEDME = { 'package.json': '{ "devDependencies": { "embedme": "1" } }' };
const TWO_FILES = { 'a.js': 'root();\n', 'docs/a.js': 'beside();\n' };

describe('a path that two files have', () => {
  it('starts at the doc for embedme', async () => {
    const doc = (code: string) => `<!-- embedme a.js -->\n\nFor example:\n\n${block(code)}`;
    const repo = createRepo({
      ...TWO_FILES,
      'docs/right.md': doc('beside();'),
      'docs/wrong.md': doc('root();'),
    });
    expect(places(await repo.check())).toEqual(['stale/snippet docs/wrong.md:6']);
    await repo.run('check', '--fix');
    expect([repo.read('docs/right.md'), repo.read('docs/wrong.md')]).toEqual([
      doc('beside();'),
      doc('beside();\n'),
    ]);
  });

  it.each(['root();', 'beside();'])('may mean either for another marker: %s', async (code) => {
    const repo = createRepo({ ...TWO_FILES, 'docs/a.md': block(code, 'js snippet=a.js') });
    expect(places(await repo.check())).toEqual([]);
  });

  it('is reported and not fixed when the block is a copy of neither', async () => {
    const doc = block('old();', 'js snippet=a.js');
    const repo = createRepo({ ...TWO_FILES, 'docs/a.md': doc, 'top.md': doc });
    const { findings } = await repo.check('--fix');
    expect(findings).toMatchObject([
      { file: 'docs/a.md', message: expect.stringContaining('a.js and docs/a.js') },
    ]);
    expect([repo.read('docs/a.md'), repo.read('top.md')]).toEqual([doc, block('root();', 'js snippet=a.js')]);
  });
});

describe("a path in a block's first line", () => {
  const stale = block('// a.js\n\nold();');

  it.each([
    ['a dependency', EMBEDME, 1],
    ['a script', { 'docs/package.json': '{ "scripts": { "docs": "npx embedme a.md" } }' }, 1],
    ['no package.json', {}, 0],
    ['a mere mention', { 'package.json': '{ "description": "Like embedme" }' }, 0],
    ['a broken package.json', { 'package.json': '{ "embedme' }, 0],
    ['another package', { 'web/package.json': EMBEDME['package.json'] }, 0],
  ])('counts only where embedme is used: %s', async (_, files, errors) => {
    const repo = createRepo({ ...TWO_FILES, ...files, 'docs/a.md': stale });
    expect(places(await repo.check())).toEqual(Array(errors).fill('stale/snippet docs/a.md:4'));
  });

  it.each([
    ['a copy, with its region markers', block('// a.js\n\n// #region a\none();\n// #endregion\n')],
    ['some lines', block('// a.js#L2-L2\n\none();')],
    ['lines past the end', block('// a.js#L3-L9\n\n// #endregion')],
    ['an ignored block', `<!-- embedme-ignore-next -->\n\nText.\n\n${stale}`],
    ['the other way to ignore one', `<!-- embedme ignore-next -->\n${stale}`],
    ['a sentence', block('// a.js does this\nold();')],
    ['a language that embedme skips', block('// a.js\nold();', 'javascript')],
    ['a block with a title', block('// a.js\nold();', 'js title="A"')],
    ["a file of the reader's", block('// app.config.js\nold();')],
  ])('accepts %s', async (_, doc) => {
    const repo = createRepo({ ...EMBEDME, 'a.js': '// #region a\none();\n// #endregion\n', 'a.md': doc });
    expect(places(await repo.check())).toEqual([]);
  });

  it('ignores one block only', async () => {
    const repo = createRepo({
      ...EMBEDME,
      ...TWO_FILES,
      'a.md': `<!-- embedme-ignore-next -->\n${stale}${stale}`,
    });
    expect(places(await repo.check())).toEqual(['stale/snippet a.md:10']);
  });

  it.each([
    ['js', '// a.js', 'old();', 'one\ntwo\n'],
    ['sh', '# a.js#L2-L2', '', 'two'],
    ['html', '<!-- a.js -->', 'old', 'one\ntwo\n'],
  ])('is kept by --fix, which writes what embedme would: %s', async (language, comment, old, fresh) => {
    const doc = block(`${comment}\n\n${old}`.trim(), language);
    const repo = createRepo({ ...EMBEDME, 'a.js': 'one\ntwo\n', 'a.md': doc });
    expect([(await repo.run('check', '--fix')).code, repo.read('a.md')]).toEqual([
      0,
      block(`${comment}\n\n${fresh}`, language),
    ]);
  });

  it("starts at a script's --source-root", async () => {
    const repo = createRepo({
      'package.json': '{ "scripts": { "docs": "embedme --source-root=./src a.md" } }',
      'src/a.js': 'one();\n',
      'a.md': stale,
    });
    expect((await repo.check()).findings).toMatchObject([{ cause: { file: 'src/a.js' } }]);
  });

  it('is reported when a change moves its file', async () => {
    const repo = createChange(
      { ...EMBEDME, 'a.js': 'old();\n', 'a.md': stale },
      { 'a.js': null, 'b.js': 'old();\n' },
    );
    const { findings } = await repo.check('--base', 'main', '--rule', 'stale/snippet');
    expect(findings).toMatchObject([{ introduced: true, hint: 'It was renamed to b.js' }]);
  });

  it('is reported once when a change edits its file', async () => {
    const code = (step: string) =>
      `export function fire(kiln) {\n  kiln.close(kiln.door, kiln.vent);\n  kiln.${step}(kiln.target, kiln.schedule);\n  return kiln.waitUntilCool();\n}\n`;
    const repo = createChange(
      { ...EMBEDME, 'src/a.js': code('heat'), 'a.md': block(`// src/a.js\n\n${code('heat')}`) },
      { 'src/a.js': code('ramp') },
    );
    expect(places(await repo.check('--base', 'main'))).toEqual(['stale/snippet a.md:6']);
  });
});
