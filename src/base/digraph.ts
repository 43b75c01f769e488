import { getOrCreate, groupBy } from './collections.js';
import { compareText } from './paths.js';

interface Arrow {
  source: string;
  target: string;
}

/** The groups within which each file leads to every other, each sorted. Tarjan's method, without recursion. */
export function stronglyConnected(files: readonly string[], arrows: readonly Arrow[]): string[][] {
  const outgoing = groupBy(arrows, ({ source }) => source);
  const visits = new Map<string, { index: number; low: number; open: boolean }>();
  const [open, groups]: [string[], string[][]] = [[], []];
  const enter = (file: string) => {
    const visit = { index: visits.size, low: visits.size, open: true };
    visits.set(file, visit);
    return { visit, next: 0, arrows: outgoing.get(file) ?? [], height: open.push(file) - 1 };
  };

  for (const start of files) {
    const path = visits.has(start) ? [] : [enter(start)];
    for (let top = path.at(-1); top; top = path.at(-1)) {
      const target = top.arrows[top.next++]?.target;
      const seen = target === undefined ? undefined : visits.get(target);
      if (seen?.open) top.visit.low = Math.min(top.visit.low, seen.index);
      if (target !== undefined) {
        if (!seen) path.push(enter(target));
        continue;
      }
      path.pop();
      const parent = path.at(-1)?.visit;
      if (parent) parent.low = Math.min(parent.low, top.visit.low);
      if (top.visit.low !== top.visit.index) continue;
      const group = open.splice(top.height);
      for (const file of group) Object.assign(visits.get(file) ?? {}, { open: false });
      groups.push(group.sort());
    }
  }
  return groups;
}

/** Each file before those that it leads to. Those of a cycle stay together. */
export function readingOrder(files: readonly string[], arrows: readonly Arrow[]): string[] {
  const groups = stronglyConnected(files, arrows);
  const groupOf = new Map(groups.flatMap((group) => group.map((file) => [file, group] as const)));
  const outgoing = groupBy(arrows, ({ source }) => groupOf.get(source));
  // A group is found after all that it leads to, so in reverse each has its depth before it passes it on.
  const depths = new Map<string[] | undefined, number>();
  for (const group of groups.toReversed()) {
    const depth = getOrCreate(depths, group, () => 0);
    for (const { target } of outgoing.get(group) ?? []) {
      const next = groupOf.get(target);
      if (next !== group) depths.set(next, Math.max(depths.get(next) ?? 0, depth + 1));
    }
  }
  return groups
    .sort((a, b) => (depths.get(a) ?? 0) - (depths.get(b) ?? 0) || compareText(a[0] ?? '', b[0] ?? ''))
    .flat();
}

/** What can be reached from `starts` in at most `depth` steps, each with the file that first led to it. */
export function reach(
  starts: readonly string[],
  next: (file: string) => readonly string[],
  depth = Infinity,
): Map<string, string | undefined> {
  const reached = new Map<string, string | undefined>(starts.map((file) => [file, undefined]));
  for (let level = starts, step = 0; level.length > 0 && step < depth; step++) {
    level = level.flatMap((from) =>
      next(from).filter((file) => !reached.has(file) && reached.set(file, from)),
    );
  }
  return reached;
}
