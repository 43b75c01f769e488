import { describe, expect, it } from 'vitest';
import { LIMITS } from '../../src/base/limits.js';
import { differenceOf } from '../../src/surface/difference.js';
import { createChange, createRepo } from '../support/repo.js';
import { listingOf, surfaceOf, type Sources } from '../support/surface.js';

const PACKAGE = {
  'package.json': '{ "name": "kiln" }\n',
  'src/index.js': `export { fire, soak, bake } from './heat.js';\nexport { mix } from './glaze.js';\n`,
  'src/heat.js':
    'export function fire({ cone = 6 }) {}\nexport function soak(pot) {}\nexport function bake() {}\n',
  'src/glaze.js': 'export function mix() {}\nfunction stir() {}\n',
};

describe('docgate surface', () => {
  it('prints the public items of each file', async () => {
    const { code, stdout } = await createRepo(PACKAGE).run('surface', 'src');
    expect(code).toBe(0);
    expect(stdout.split('\n')).toEqual([
      'src/glaze.js',
      '     1  function    mix()  from kiln',
      '',
      'src/heat.js',
      '     1  function    fire({…})  from kiln',
      '     1  option      fire.cone  = 6',
      '     2  function    soak(pot)  from kiln',
      '     3  function    bake()  from kiln',
      '',
      '5 items',
      '',
    ]);
  });

  it('lists the internal items too of a file that is named', async () => {
    expect(await createRepo(PACKAGE).json('surface', 'src/glaze.js')).toMatchObject({
      items: [
        {
          kind: 'function',
          name: 'mix',
          file: 'src/glaze.js',
          line: 1,
          public: true,
          importPaths: ['kiln'],
          parameters: [],
        },
        { name: 'stir', line: 2, public: false },
      ],
      unknown: [],
    });
  });

  it('refuses a path that matches nothing', async () => {
    const { code, stderr } = await createRepo(PACKAGE).run('surface', 'scr');
    expect(code).toBe(2);
    expect(stderr).toContain('scr matches no file');
  });

  it('says which file it could not read', async () => {
    const { code, stdout } = await createRepo({ 'src/kiln.py': 'def fire(:\n' }).run('surface');
    expect(code).toBe(0);
    expect(stdout).toContain('src/kiln.py does not parse, so it may offer more than is shown.');
  });

  it('keeps an item on one line, whatever its default holds', async () => {
    const { stdout } = await createRepo({ 'kiln.py': 'BANNER = "hot\\nkiln"\n' }).run('surface');
    expect(stdout).toContain('BANNER  = hot kiln  from kiln');
  });

  it('shows a removal, a rename, a changed default and a dropped re-export', async () => {
    const repo = createChange(PACKAGE, {
      'src/index.js': `export { fire, soakPot } from './heat.js';\n`,
      'src/heat.js': 'export function fire({ cone = 10 }) {}\nexport function soakPot(pot) {}\n',
    });
    expect(await repo.json('surface', '--base', 'main')).toMatchObject({
      removed: [{ name: 'soak', renamedTo: 'soakPot' }, { name: 'bake' }],
      added: [{ name: 'soakPot' }],
      changed: [
        { before: { default: '6' }, after: { fullName: 'fire.cone', default: '10' }, facts: ['default'] },
        { before: { name: 'mix', public: true }, after: { public: false } },
      ],
    });
    const { stdout } = await repo.run('surface', '--base', 'main');
    expect(stdout).toContain('- function    soak(pot)  from kiln  renamed to soakPot');
    expect(stdout).toContain('~ option      fire.cone  = 6 → = 10');
    expect(stdout).toContain('~ function    mix  public → internal');
    expect(stdout).toContain('2 removed, 1 added, 2 changed');
  });

  it('shows what a dropped `export *` took with it', async () => {
    const repo = createChange(
      { ...PACKAGE, 'src/index.js': `export * from './glaze.js';\n` },
      { 'src/index.js': 'export {};\n' },
    );
    expect(await repo.json('surface', '--base', 'main')).toMatchObject({
      changed: [{ after: { name: 'mix', public: false } }],
    });
  });
});

describe('the difference of two surfaces', () => {
  async function changesOf(before: Sources, after: Sources) {
    const files = Object.keys({ ...before, ...after }).map((path) => {
      const status = path in before ? (path in after ? 'modified' : 'deleted') : 'added';
      return { path, previousPath: path, status } as const;
    });
    const { removed, added, hidden } = await differenceOf(surfaceOf(before), surfaceOf(after), files);
    return [
      ...removed.map(({ item, renamedTo }) =>
        renamedTo ? `${item.name} > ${renamedTo.name}` : `-${item.name}`,
      ),
      ...added.map(({ name }) => `+${name}`),
      ...hidden.map(({ item }) => `?${item.name}`),
    ];
  }
  const tagged = (key: string) => `package a\ntype C struct {\n  Hold int \`yaml:"${key}"\`\n}\n`;

  it.each<[string, Sources, Sources, string[]]>([
    [
      'has nothing for a move to another file',
      { 'a.py': 'def fire(): ...' },
      { 'b.py': 'def fire(): ...' },
      [],
    ],
    [
      'has a rename where the body stays',
      { 'a.py': 'def bake():\n  return heat(1300) + soak(10)' },
      { 'a.py': 'def fire():\n  return heat(1300) + soak(10)' },
      ['bake > fire', '+fire'],
    ],
    [
      'has no rename between two short, unrelated names',
      { 'a.py': 'DEBUG = False' },
      { 'a.py': 'COLOR = False' },
      ['-DEBUG', '+COLOR'],
    ],
    [
      'has no rename where two new items fit',
      { 'a.py': 'def bake():\n  return heat(1300) + soak(10)' },
      {
        'a.py':
          'def bake_a():\n  return heat(1300) + soak(10)\ndef bake_b():\n  return heat(1300) + soak(10)',
      },
      ['-bake', '+bake_a', '+bake_b'],
    ],
    [
      'has a rename for a key whose field stays',
      { 'a.go': tagged('hold') },
      { 'a.go': tagged('soak') },
      ['hold > soak', '+soak'],
    ],
    [
      'has a rename for a script whose command stays',
      { Makefile: 'check:\n\tpytest\n' },
      { Makefile: 'test:\n\tpytest\n' },
      ['check > test', '+test'],
    ],
    [
      'has no rename between two aliases of other targets',
      { Makefile: 'all:\nold: a\n' },
      { Makefile: 'all:\nnew: b\n' },
      ['-old', '+new'],
    ],
    [
      'has no removal where a file stops parsing',
      { 'a.ts': 'export function fire() {}' },
      { 'a.ts': 'export function {{{' },
      ['?fire'],
    ],
    [
      'has no removal where a manifest breaks',
      { 'action.yml': 'inputs:\n  cone: {}' },
      { 'action.yml': 'inputs: [' },
      ['?cone'],
    ],
  ])('%s', async (_, before, after, expected) => {
    expect(await changesOf(before, after)).toEqual(expected);
  });
});

describe('bad input', () => {
  const nested =
    '['.repeat(20_000).replace(/.{100}/g, '$&\n') + ']'.repeat(20_000).replace(/.{100}/g, '$&\n');

  it.each<[string, string, string | Buffer, RegExp]>([
    ['a syntax error', 'a.go', 'package a\nfunc {{{', /does not parse/],
    ['a file over the size limit', 'a.js', 'a();\n'.repeat(LIMITS.codeBytes / 4), /larger than 1 MiB/],
    ['minified code', 'a.js', 'export const a=1;'.repeat(500), /minified/],
    ['binary data', 'a.py', Buffer.from([0, 255, 254, 0, 1, 2]), /is not text/],
    ['20,000 nested brackets in JavaScript', 'a.js', `export const a = ${nested};`, /nested/],
    ['20,000 nested brackets in Python', 'a.py', `a = ${nested}`, /nested/],
    ['20,000 nested brackets in JSON', 'package.json', `{ "scripts": ${nested} }`, /nest/],
    ['broken JSON', 'package.json', '{ "name": ', /JSON/],
    ['broken YAML', 'action.yml', 'inputs: [', /YAML/],
    ['broken TOML', 'Cargo.toml', '[package', /TOML/],
    ['a Terraform block with no end', 'main.tf', 'variable "cone" {\n', /no end/],
  ])('leaves %s unknown, and reads the other files', async (_, file, content, reason) => {
    const { items, unknown } = await listingOf({ [file]: content, 'kiln.sh': 'fire() { :; }' });
    expect(unknown).toEqual([{ file, reason: expect.stringMatching(reason) }]);
    expect(items.map(({ name }) => name)).toEqual(['fire']);
  });

  it('offers nothing from a manifest of the wrong shape', async () => {
    const files = {
      'package.json': '{ "scripts": 1, "bin": [], "engines": null }',
      'action.yml': '- a',
      'openapi.json': 'null',
    };
    expect(await listingOf(files)).toEqual({ items: [], unknown: [] });
  });

  const lines = (count: number, line: (index: number) => string) =>
    Array.from({ length: count }, (_, index) => line(index)).join('\n');

  it.each<[string, string, string]>([
    [
      'constants that each name the next twenty times',
      'a.py',
      `A7 = 1\n${lines(7, (n) => `A${n} = [${`A${n + 1}, `.repeat(20)}]`)}`,
    ],
    ['a class of 5,000 methods', 'a.rb', `class A\n${lines(5000, (n) => `  def m${n}; end`)}\nend`],
    ['a header of 5,000 members', 'a.h', `struct A {\n${lines(5000, (n) => `  int m${n};`)}\n};`],
    ['a Makefile of 50,000 continued lines', 'Makefile', `all:\n${'a \\\n'.repeat(50_000)}`],
    [
      'a long word',
      'a.js',
      `export const a = ${'1'.repeat(190)}x_;\n// ${'a'.repeat(100_000)} env\n${'\n'.repeat(1000)}`,
    ],
    ['a comment of 100,000 empty lines', 'a.js', `/**\n${' *\n'.repeat(100_000)} */\nexport const a = 1;`],
  ])('reads %s in a few seconds', async (_, file, content) => {
    const start = performance.now();
    const { items } = await listingOf({ [file]: content });
    expect(items.length).toBeGreaterThan(0);
    expect(performance.now() - start).toBeLessThan(10_000);
  });
});
