import { getOrCreate, groupBy, mapAsync, memoize } from '../base/collections.js';
import type { Range } from '../base/lines.js';
import { compareText } from '../base/paths.js';
import { resolveUrl } from '../links/resolve.js';
import { mayHoldLocalLinks, parseLocalUrl } from '../links/url.js';
import { readDocuments, type Workspace } from '../workspace/workspace.js';

export interface Edge {
  source: string;
  target: string;
  type: 'link' | 'image';
  line: number;
}

export interface GraphNode {
  file: string;
  inDegree: number;
  outDegree: number;
  /** A hub has two or more links to it, an entry only links out, and a leaf only one link to it. */
  role: 'hub' | 'entry' | 'leaf' | 'bridge' | 'isolated';
}

/** The documents, and one edge for each link from one to another. */
export interface Graph {
  nodes: GraphNode[];
  edges: Edge[];
  /** The groups of documents that links connect, the largest first. */
  components: string[][];
  /** A document comes before those that it links to. Those of a cycle stay together, by name. */
  readingOrder: string[];
}

export type Reference = Edge & { range: Range };

/** Every link from a document to another file of the repository, whether that is a document or code. */
export const referencesOf: (workspace: Workspace) => Promise<Reference[]> = memoize(
  async (workspace: Workspace) => {
    const found = await mapAsync(
      await readDocuments(workspace, workspace.documents, mayHoldLocalLinks, ['links']),
      async ({ path: source, links }) => {
        const references: Reference[] = [];
        for (const { url: written, kind, range } of links) {
          const url = parseLocalUrl(written);
          const resolution = url && (await resolveUrl(workspace, source, url));
          const target = resolution?.status === 'found' ? (resolution.page ?? resolution.path) : source;
          if (target !== source)
            references.push({
              source,
              target,
              type: kind === 'image' ? 'image' : 'link',
              line: range.line,
              range,
            });
        }
        return references;
      },
    );
    return found.flat();
  },
);

export async function graphOf(
  workspace: Workspace,
  files: readonly string[] = workspace.documents,
): Promise<Graph> {
  const known = new Set(files);
  const edges = (await referencesOf(workspace))
    .filter(({ source, target }) => known.has(source) && known.has(target))
    .map(({ range, ...edge }) => edge);
  const [outgoing, incoming] = [
    groupBy(edges, ({ source }) => source),
    groupBy(edges, ({ target }) => target),
  ];
  const nodes = files.map((file): GraphNode => {
    const [inDegree, outDegree] = [incoming.get(file)?.length ?? 0, outgoing.get(file)?.length ?? 0];
    const role =
      inDegree >= 2
        ? 'hub'
        : inDegree === 1
          ? outDegree > 0
            ? 'bridge'
            : 'leaf'
          : outDegree > 0
            ? 'entry'
            : 'isolated';
    return { file, inDegree, outDegree, role };
  });
  const bothWays = [...edges, ...edges.map((edge) => ({ source: edge.target, target: edge.source }))];
  const components = stronglyConnected(files, bothWays).sort(
    (a, b) => b.length - a.length || compareText(a[0] ?? '', b[0] ?? ''),
  );
  return { nodes, edges, components, readingOrder: readingOrder(files, edges) };
}

type Arrow = Pick<Edge, 'source' | 'target'>;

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
