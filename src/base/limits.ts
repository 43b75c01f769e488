/** Bounds on untrusted input, each far above what real repositories hold. docs/limits.md explains them. */
export const LIMITS = {
  fileBytes: 8 * 1024 * 1024,
  /** Larger source files are generated or data, and are not searched for definitions. */
  codeBytes: 1024 * 1024,
  /** For one source file. One that takes longer is unknown. */
  parseMilliseconds: 5000,
  markdownNesting: 200,
  /** Headings, paragraphs, cells, links, runs of text and so on. Prose of the largest size has a quarter of this. */
  markdownNodes: 1_000_000,
  /** Footnotes in a document, and marks of emphasis and images between two blank lines. */
  markdownMarks: 100_000,
  dataNesting: 100,
  yamlAliases: 1000,
  braceExpansions: 1000,
  globLength: 4096,
  wildcardsPerSegment: 5,
  includeDepth: 20,
  /** Configs that one config extends, directly or not. */
  sources: 200,
  symlinkHops: 40,
  findings: 10_000,
  /** Characters kept of what a verified block prints. */
  commandOutput: 4 * 1024 * 1024,
  regexMilliseconds: 2000,
} as const;
