import { expect, it } from 'vitest';
import { createRepo, places } from '../support/repo.js';

const CLAIMS = [
  '## Paths\n\n- gone/\n',
  '## **PATHS:** {#p}\n\n- gone/\n',
  '## _Paths_ <!-- code -->\n\n- gone/\n',
  'Intro\n\nPaths\n-----\n\n- gone/\n',
  '---\ntitle: A\npaths: gone/\n---\n',
  '---\npave: { "paths": [gone/] }\n---\n',
  '+++\npave.paths = ["gone/"]\n+++\n',
];
const SNIPPETS = [
  '```js snippet=gone.js\n```\n',
  '```js file=./gone.js\n```\n',
  '```js file="<rootDir>/gone.js"\n```\n',
  '```js file=gone.js#L1\n```\n',
  '<!-- docgate-snippet gone.js -->\n```js\n```\n',
  '<!-- embedme gone.js -->\n```js\n```\n',
];

it.each([
  ['a few docs, which are read', 0],
  ['many, which git searches', 100],
])('finds every way to write a claim or a snippet among %s', async (_, padding) => {
  const texts = [...CLAIMS, ...SNIPPETS, ...Array(padding).fill('On the paths\nof file=a.\n')];
  const repo = createRepo();
  repo.commit(Object.fromEntries(texts.map((text, index) => [`${100 + index}.md`, text])));
  expect(places(await repo.check()).map((place) => place.split(' ')[0])).toEqual([
    ...CLAIMS.map(() => 'impact/dead-pattern'),
    ...SNIPPETS.map(() => 'stale/snippet'),
  ]);
});
