/** Starts to read `items` at once, and holds those that are not yet asked for until their sizes add up to `most`. */
export function readAhead<T>(
  items: AsyncIterable<T>,
  sizeOf: (item: T) => number,
  most: number,
): AsyncIterable<T> {
  const iterator = items[Symbol.asyncIterator]();
  const held: T[] = [];
  let isWanted = false;
  const filling = (async () => {
    // eslint-disable-next-line @typescript-eslint/no-unnecessary-condition -- set while this waits
    for (let size = 0; size < most && !isWanted;) {
      const next = await iterator.next();
      if (next.done) return;
      size += sizeOf(next.value);
      held.push(next.value);
    }
  })();
  // A failure shows when the items are asked for.
  filling.catch(() => undefined);

  return (async function* () {
    isWanted = true;
    await filling;
    held.reverse();
    while (held.length > 0) yield held.pop() as T;
    yield* { [Symbol.asyncIterator]: () => iterator };
  })();
}
