// A made-up project, for when no clone is given and for the cases that scale one thing at a time.

const PROSE =
  'A request passes through the *router*, which picks a handler, and then through each **hook** in the order ' +
  'that it was added. A hook may answer by itself, and the rest are then left out.\n';

export const docPath = (index) => `docs/part-${index % 50}/page-${index}.md`;
export const codePath = (index) => `src/part-${index % 50}/module-${index}.ts`;

/** One of `total` docs, with `links` links to others and `claims` patterns of code. */
export function sampleDoc(index, total, { links = 6, claims = 1, sections = 12 } = {}) {
  const others = Array.from({ length: links }, (_, step) => (index + 1 + step * 7) % total);
  const claimed = Array.from({ length: claims }, (_, step) => codePath((index + step) % total));
  return [
    `# Page ${index}\n\nCall \`handleRequest${index}()\` first.\n`,
    ...Array.from({ length: sections }, (_, step) => `## Step ${step}\n\n${`${PROSE}\n`.repeat(4)}`),
    ...others.map((other) => `- [Page ${other}](../../${docPath(other)}#page-${other})`),
    ...(claims > 0 ? ['\n## Paths\n', ...claimed.map((file) => `- \`${file}\``)] : []),
    '',
  ].join('\n');
}

export const sampleCode = (index, revision = 0) =>
  `export function handleRequest${index}(path: string): number {\n  return path.length + ${revision};\n}\n`;

export function sampleFiles(total, options) {
  return Object.fromEntries(
    Array.from({ length: total }, (_, index) => [
      [docPath(index), sampleDoc(index, total, options)],
      [codePath(index), sampleCode(index)],
    ]).flat(),
  );
}

/** About 6 MB of Markdown, and then commits that each edit one module and its doc. */
export function sampleHistory(total = 600, commits = 2000) {
  const edits = Array.from({ length: commits }, (_, revision) => {
    const index = (revision * 13) % total;
    const doc = sampleDoc(index, total).replace('first.', `first (revision ${revision}).`);
    return { [codePath(index)]: sampleCode(index, revision + 1), [docPath(index)]: doc };
  });
  return [sampleFiles(total), ...edits];
}
