import { groupBy, mapAsync, memoize } from '../base/collections.js';
import { readingOrder, stronglyConnected } from '../base/digraph.js';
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
