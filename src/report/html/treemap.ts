export interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** Fills a box with one tile for each item, as near square as can be (Bruls, Huizing and van Wijk's method). */
export function squarify<T>(
  items: readonly T[],
  sizeOf: (item: T) => number,
  whole: Box,
): (Box & { item: T })[] {
  const scale = (whole.width * whole.height) / items.reduce((sum, item) => sum + sizeOf(item), 0);
  const areaOf = (item: T): number => sizeOf(item) * scale;
  const queue = items.toSorted((a, b) => sizeOf(b) - sizeOf(a));
  const tiles: (Box & { item: T })[] = [];
  const box = { ...whole };

  for (let first = 0; first < queue.length;) {
    const side = Math.min(box.width, box.height);
    let [area, worst, end] = [0, Infinity, first];
    // A row grows along the shorter side for as long as that makes its worst tile squarer.
    for (; end < queue.length; end++) {
      const [largest, smallest] = [areaOf(queue[first] as T), areaOf(queue[end] as T)];
      const depth = (area + smallest) / side;
      const ratio = Math.max(largest / depth ** 2, depth ** 2 / smallest);
      if (ratio > worst) break;
      [area, worst] = [area + smallest, ratio];
    }

    const [depth, isColumn] = [area / side, box.width >= box.height];
    let along = 0;
    for (const item of queue.slice(first, end)) {
      const length = areaOf(item) / depth;
      tiles.push(
        isColumn
          ? { item, x: box.x, y: box.y + along, width: depth, height: length }
          : { item, x: box.x + along, y: box.y, width: length, height: depth },
      );
      along += length;
    }
    box[isColumn ? 'x' : 'y'] += depth;
    box[isColumn ? 'width' : 'height'] -= depth;
    first = end;
  }
  return tiles;
}
