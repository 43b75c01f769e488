import { describe, expect, it } from 'vitest';
import { findSymbols } from '../../src/code/symbols.js';
import { parseCode } from '../../src/code/syntax.js';
import { firstDifference } from '../../src/code/tokens.js';

type Edit = [what: string, path: string, before: string, after: string];

async function differs(path: string, before: string, after: string) {
  const [old, now] = [await parseCode(path, before), await parseCode(path, after)];
  return firstDifference(old!.tokens, now!.tokens) !== undefined;
}

describe('a claim', () => {
  it.each<Edit>([
    ['comments in TypeScript', 'a.ts', 'f(1);', '/** Why. */\nf(/* one */ 1); // so'],
    [
      'quotes, semicolons and trailing commas',
      'a.ts',
      `f('it\\'s', [1, 2])`,
      `f(\n  "it's",\n  [1, 2,],\n);`,
    ],
    ['parentheses that change nothing', 'a.ts', 'const f = x => a * b + c', 'const f = (x) => (a * b) + c'],
    ['a leading bar in a union', 'a.ts', `type A = 'a' | 'b'`, `type A =\n  | 'a'\n  | 'b'`],
    [
      'the layout of JSX',
      'a.tsx',
      'const a = <b><i /></b>',
      'const a = (\n  <b>\n    {/* why */}\n    <i />\n  </b>\n)',
    ],
    [
      'docstrings and comments in Python',
      'a.py',
      'def f():\n  return 1',
      'def f():\n    """Why."""\n    # so\n    return (1)',
    ],
    [
      'quotes and wrapped imports in Python',
      'a.py',
      `from a import b, c\nx = 'a'`,
      'from a import (\n  b,\n  c,\n)\nx = "a"',
    ],
    [
      'comments and layout in Go',
      'a.go',
      'package a\nfunc F() { g(1, 2) }',
      'package a\n\n// F does.\nfunc F() {\n\tg(\n\t\t1,\n\t\t2,\n\t)\n}\n',
    ],
    [
      'doc comments and trailing commas in Rust',
      'a.rs',
      'struct A { b: u8 }',
      '/// Why.\nstruct A {\n    /* so */ b: u8,\n}',
    ],
    [
      'Javadoc and layout in Java',
      'A.java',
      'class A { int f() { return 1; } }',
      '/** Why. */\nclass A {\n  int f() {\n    return (1);\n  }\n}',
    ],
    ['line endings', 'a.py', 'def f():\n  return 1\n', 'def f():\r\n  return 1\r\n'],
  ])('is not touched by %s', async (_, path, before, after) => {
    expect(await differs(path, before, after)).toBe(false);
  });

  it.each<Edit>([
    ['parentheses that regroup', 'a.js', 'x = a * b + c', 'x = a * (b + c)'],
    ['a space in a string', 'a.js', `f('a b')`, `f('a  b')`],
    ['a space in a template string', 'a.js', 'f(`a ${b} c`)', 'f(`a  ${b} c`)'],
    ['what looks like a comment in a template string', 'a.js', 'f(`// a`)', 'f(`// b`)'],
    ['a hole in an array', 'a.js', 'const [a] = b', 'const [, a] = b'],
    ['indentation in Python', 'a.py', 'if a:\n  b()\n  c()', 'if a:\n  b()\nc()'],
    ['the comma that makes a tuple', 'a.py', 'x = (1)', 'x = (1,)'],
    ['a string in triple quotes that is used', 'a.py', 'x = """a"""', 'x = """b"""'],
    ['a build directive in Go', 'a.go', '//go:build linux\npackage a', '//go:build darwin\npackage a'],
    ['an attribute in Rust', 'a.rs', '#[cfg(unix)]\nfn f() {}', '#[cfg(windows)]\nfn f() {}'],
    ['the semicolon that drops a result in Rust', 'a.rs', 'fn f() { g() }', 'fn f() { g(); }'],
    ['a modifier in Java', 'A.java', 'class A { int a; }', 'class A { final int a; }'],
    ['a statement taken from the end', 'a.js', 'a(); b();', 'a();'],
  ])('is touched by %s', async (_, path, before, after) => {
    expect(await differs(path, before, after)).toBe(true);
  });

  it.each([
    ['a.ts', 'class Pool { close() {} }\nfunction close() {}', 'close() {}'],
    ['a.js', 'Pool.prototype.close = function () {};', 'Pool.prototype.close = function () {};'],
    ['a.py', 'class Pool:\n  @cached\n  def close(self): ...', '@cached\n  def close(self): ...'],
    ['a.go', 'package a\nfunc (p *Pool[T]) close() {}', 'func (p *Pool[T]) close() {}'],
    ['a.rs', 'impl<T> Drop for Pool<T> { #[inline] fn close() {} }', '#[inline] fn close() {}'],
    ['A.java', 'class Pool { @Override void close() {} }', '@Override void close() {}'],
  ])('finds all of Pool.close in %s', async (path, text, expected) => {
    const { symbols } = (await parseCode(path, text))!;
    expect(findSymbols(symbols, 'Pool.close').map(({ from, to }) => text.slice(from, to))).toEqual([
      expected,
    ]);
  });

  it('prefers a top-level name to a member, and a member to a local', async () => {
    const { symbols } = (await parseCode(
      'a.js',
      'class A { open() { const shut = 1; } shut() {} }\nfunction open() {}',
    ))!;
    expect(findSymbols(symbols, 'open')).toMatchObject([{ owners: [] }]);
    expect(findSymbols(symbols, 'shut')).toMatchObject([{ owners: ['A'] }]);
    expect(findSymbols(symbols, 'pen')).toEqual([]);
  });

  it('is on the whole file in other languages, and in minified code', async () => {
    expect(await parseCode('a.rb', 'def a; end')).toBeUndefined();
    expect(await parseCode('a.js', 'a();'.repeat(1000))).toBeUndefined();
  });
});
