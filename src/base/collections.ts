export function groupBy<T, K>(items: Iterable<T>, keyOf: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) getOrCreate(groups, keyOf(item), () => []).push(item);
  return groups;
}

export function getOrCreate<K, V>(
  map: { has(key: K): boolean; get(key: K): V | undefined; set(key: K, value: V): unknown },
  key: K,
  create: () => V,
): V {
  const known = map.get(key);
  if (known !== undefined || map.has(key)) return known as V;
  const created = create();
  map.set(key, created);
  return created;
}

/** Computes once per object and forgets with it: the way to hang derived data on an immutable value. */
export function memoize<K extends object, V>(compute: (key: K) => V): (key: K) => V {
  const results = new WeakMap<K, V>();
  return (key) => getOrCreate(results, key, () => compute(key));
}

/** The same for a question with a second part, such as a path in a workspace. */
export function memoizeByKey<O extends object, K, V>(
  compute: (owner: O, key: K) => V,
): (owner: O, key: K) => V {
  const results = memoize<O, Map<K, V>>(() => new Map());
  return (owner, key) => getOrCreate(results(owner), key, () => compute(owner, key));
}

export function once<V>(compute: () => V): () => V {
  let result: { value: V } | undefined;
  return () => (result ??= { value: compute() }).value;
}

/** Enough reads in flight to keep git busy, and few enough to keep memory flat. */
const CONCURRENCY = 64;
const BATCH = 256;
/** So few items are not worth pacing. */
const FEW = 4;

/**
 * `Promise.all` over `items`, a bounded number at a time. Results keep their order. Work that never waits goes one
 * item after another, so that what each needed is garbage while it is still cheap to collect.
 */
export async function mapAsync<T, R>(items: readonly T[], work: (item: T) => R | Promise<R>): Promise<R[]> {
  if (items.length <= FEW) return Promise.all(items.map(async (item) => work(item)));
  const results = new Array<R>(items.length);
  let next = 0;
  let pause: Promise<undefined> | undefined;
  const lane = async (): Promise<void> => {
    for (let index = next++; index < items.length; index = next++) {
      // The native parser's memory is freed, and git's output is read, only when the event loop gets a turn.
      if (index % BATCH === BATCH - 1) pause = nextTurn().then(() => (pause = undefined));
      if (pause) await pause;
      results[index] = await work(items[index] as T);
    }
  };
  const first = lane();
  while (next < items.length) {
    await Promise.race([first, nextTurn()]);
    if (!pause) break;
  }
  await Promise.all([first, ...Array.from({ length: Math.min(CONCURRENCY - 1, items.length - next) }, lane)]);
  return results;
}

/** Lets the event loop run once. */
export function nextTurn(): Promise<void> {
  return new Promise((resolve) => setImmediate(resolve));
}

export async function filterAsync<T>(items: readonly T[], test: (item: T) => Promise<boolean>): Promise<T[]> {
  const passed = await mapAsync(items, test);
  return items.filter((_, index) => passed[index]);
}

/** `list.push(...items)` overflows the stack at about 100,000 items, which a file can well hold. */
export function pushAll<T>(list: T[], items: Iterable<T>): void {
  for (const item of items) list.push(item);
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function toArray<T>(value: T | T[] | undefined): T[] {
  return value === undefined ? [] : Array.isArray(value) ? value : [value];
}

/** What stands at a path of keys in parsed data, if anything. */
export function valueAt(value: unknown, path: readonly PropertyKey[]): unknown {
  return path.reduce<unknown>(
    (parent, key) =>
      typeof parent === 'object' && parent !== null && Object.hasOwn(parent, key)
        ? (parent as Record<PropertyKey, unknown>)[key]
        : undefined,
    value,
  );
}

/** A scalar of parsed data, or a list of them, as texts. Anything else in it is left out. */
export function textsIn(value: unknown): string[] {
  return toArray(value).flatMap((item) =>
    ['string', 'number', 'boolean'].includes(typeof item) ? String(item) : [],
  );
}
