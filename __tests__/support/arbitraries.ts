import fc from 'fast-check';

const inline = fc
  .array(
    fc.constantFrom(
      'word',
      'é😀',
      '*em*',
      '**b**',
      '~~s~~',
      '`a | b`',
      '[a](b.md#c)',
      '![i](<x y.png> "t")',
      '[ref]',
      '[t][ref]',
      '[^n]',
      '<a id="x">',
      '<https://example.com>',
      'www.example.com',
      '&amp;',
      '\\[',
      '$5',
    ),
    { minLength: 1, maxLength: 5 },
  )
  .map((words) => words.join(' '));

const leaf = fc.oneof(
  inline,
  inline.map((text) => `## ${text}`),
  inline.map((text) => `${text}\n===`),
  fc.tuple(inline, inline).map(([a, b]) => `| A | B |\n| - | - |\n| ${a} | ${b} |`),
  fc.constantFrom(
    '```js meta\na\n```',
    '<!-- note -->',
    '<div>\n<img src="a.png">\n</div>',
    '[ref]: a.md',
    '[^n]: Note.',
    '***',
  ),
);

const prefixed = (first: string, rest: string) => (text: string) =>
  first + text.replaceAll('\n', `\n${rest}`);
const block = fc.oneof(
  leaf,
  leaf,
  leaf.map(prefixed('> ', '> ')),
  leaf.map(prefixed('- ', '  ')),
  inline.map(prefixed('1. [x] ', '')),
);

/** GitHub-flavoured Markdown of the kinds that people write. */
export const markdown = fc
  .tuple(fc.constantFrom('', '---\na: 1\n---\n', '+++\na = 1\n+++\n'), fc.array(block, { maxLength: 6 }))
  .map(([frontmatter, blocks]) => `${frontmatter}${blocks.join('\n\n')}\n`);

/** Text that some output format would act on. */
export const hostile = fc
  .array(
    fc.constantFrom(
      '<script>',
      '</td>',
      '"',
      "'",
      '`',
      '|',
      '\\',
      '[a](b)',
      '![',
      '@team',
      '#1',
      '::error::',
      '##[error]',
      '%0A',
      '\n',
      '\r',
      '\x1b[31m',
      '\u202e',
      '&',
      '*',
      ' ',
      'a',
    ),
    { minLength: 1, maxLength: 6 },
  )
  .map((parts) => parts.join(''));
