import { expect, it } from 'vitest';
import { copiesIn, indexByWords, wordsOfText } from '../../src/drift/wording.js';
import { parseDocument } from '../../src/markdown/parse.js';
import { remarkParser } from '../../src/markdown/remark.js';

const documentOf = (text: string) => parseDocument(remarkParser, 'a.md', text, 'gfm');

it.each([
  ['in another case and wrapping', 'The kiln is\n> TOO hot.', ['kiln is\n> TOO hot']],
  ['with an escaped line break between them', 'kiln is\\ntoo hot', ['kiln is\\ntoo hot']],
  ['twice', 'kiln is too hot, kiln is too hot', ['kiln is too hot', 'kiln is too hot']],
  ['after a false start', 'kiln is kiln is too hot', ['kiln is too hot']],
  ['nowhere if the first or the last is part of a longer word', 'limekiln is too hot; kiln is too hotly', []],
  ['nowhere if another word is among them', 'kiln is très too hot', []],
])('finds words in a row %s', (_, text, expected) => {
  const [document, words] = [documentOf(text), wordsOfText('Kiln is too hot!')];
  expect(copiesIn(document, words).map(({ written }) => written)).toEqual(expected);
  expect(indexByWords([documentOf('hot kiln is too'), document])(words)).toEqual(
    expected.length > 0 ? [document] : [],
  );
});
