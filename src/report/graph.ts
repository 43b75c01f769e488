import { count, printable } from '../base/wording.js';
import type { Graph } from '../impact/graph.js';
import type { FileImpact } from '../impact/neighbours.js';
import { alignColumns, paragraphs, type TextOptions } from './text.js';

export function formatGraphText(
  { nodes, edges, components, readingOrder }: Graph,
  options: TextOptions,
): string {
  const byFile = new Map(nodes.map((node) => [node.file, node]));
  const group = new Map(
    components.flatMap((files, index) => files.map((file) => [file, index + 1] as const)),
  );
  const rows = readingOrder
    .flatMap((file) => byFile.get(file) ?? [])
    .map(({ file, role, inDegree, outDegree }) => [
      file,
      role,
      ...[inDegree, outDegree, group.get(file)].map(String),
    ]);
  return paragraphs([
    rows.length > 0
      ? alignColumns([['In reading order', 'Role', 'In', 'Out', 'Component'], ...rows], options)
      : [],
    [
      [
        count(nodes.length, 'document'),
        count(edges.length, 'link'),
        count(components.length, 'component'),
      ].join(', '),
    ],
  ]);
}

export function formatMermaid({ nodes, edges }: Graph): string {
  const ids = new Map(nodes.map(({ file }, index) => [file, `n${index}`]));
  const label = (file: string): string =>
    file.replace(/[^\p{L}\p{N} ./_-]/gu, (character) => `#${character.codePointAt(0) ?? 0};`);
  const lines = [
    ...[...ids].map(([file, id]) => `${id}["${label(file)}"]`),
    ...new Set(edges.map(({ source, target }) => [ids.get(source), ids.get(target)].join(' --> '))),
  ];
  return `flowchart LR\n${lines.map((line) => `  ${line}\n`).join('')}`;
}

export function formatFileImpact(
  { changedFile, directlyAffected, transitivelyAffected }: FileImpact,
  options: TextOptions,
): string {
  const rows = [
    ...directlyAffected.map(({ file, claims, references }) => [
      file,
      [claims && 'claims it', references > 0 && `has ${count(references, 'link')} to it`]
        .filter(Boolean)
        .join(' and '),
    ]),
    ...transitivelyAffected.map(({ file, via }) => [file, `leads to ${via}`]),
  ];
  return paragraphs([
    rows.length > 0
      ? alignColumns([['Doc', 'Why'], ...rows], options)
      : [printable(`No doc claims or links to ${changedFile}.`)],
  ]);
}
