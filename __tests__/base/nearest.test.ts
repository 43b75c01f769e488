import { expect, it } from 'vitest';
import { nearest } from '../../src/base/nearest.js';

it.each([
  ['instal', 'install'],
  ['isntall', 'install'],
  ['INSTALL', 'install'],
  ['configuration', 'config'],
  ['überblik', 'überblick'],
  ['llatsni', undefined],
  ['x'.repeat(300), undefined],
])('takes %s for %s', (word, meant) => {
  expect(nearest(word, ['config', 'install', 'überblick', 'usage'])).toBe(meant);
});
