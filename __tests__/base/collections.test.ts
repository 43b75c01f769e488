import { setTimeout } from 'node:timers/promises';
import { expect, it } from 'vitest';
import { mapAsync } from '../../src/base/collections.js';

const items = Array.from({ length: 600 }, (_, index) => index);

it.each([
  ['one at a time while work never waits', () => Promise.resolve(), 1],
  ['64 at a time once it does', () => setTimeout(10), 64],
])('maps in order, %s', async (_, wait, expected) => {
  let [running, most] = [0, 0];
  const doubled = await mapAsync(items, async (item) => {
    most = Math.max(most, ++running);
    await wait();
    running--;
    return item * 2;
  });
  expect([doubled, most]).toEqual([items.map((item) => item * 2), expected]);
});

it.each([0, 300])('rejects when item %i does', async (failing) => {
  const work = async (item: number) => {
    await setTimeout(1);
    if (item === failing) throw new Error('no');
  };
  await expect(mapAsync(items, work)).rejects.toThrow('no');
});
