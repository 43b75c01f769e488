import { memoize } from '../base/collections.js';
import type { CodeBlock, Document } from '../markdown/document.js';
import { commandStatements } from './commands.js';
import { dataStatements, isData } from './data.js';
import { exampleExtension, readExamples, type Examples } from './examples.js';
import { labelOf, mentionAt, passageOf } from './passages.js';
import { routeStatement } from './phrases.js';
import { proseStatements } from './prose.js';
import type { Statement } from './statement.js';

/** Blocks that hold commands or what they print. */
const TERMINAL =
  /^(?:|(?:ba|z|fi)?sh|shell(?:-?session|script)?|console|terminal|powershell|pwsh|ps1?|cmd|bat|text|txt|plain(?:text)?|none|https?|dockerfile|env|dotenv|help|man)$/;
const VARIABLE = /(?<![\w./-])[A-Z][A-Z\d]*(?:_[A-Z\d]+)+(?![\w.-]*[./]\w|\w)/g;

/** The statements of a doc's prose, which need no grammar. */
export const statementsInProse: (document: Document) => Statement[] = memoize(proseStatements);

/** Those of its examples in programming languages. */
export const examplesOf: (document: Document) => Promise<Examples> = memoize(readExamples);

const byBlock = new WeakMap<CodeBlock, Statement[]>();

/** Those of any other block: the keys of data, the words of commands, and environment variables. */
export function statementsInBlock(document: Document, block: CodeBlock): Statement[] {
  const known = byBlock.get(block);
  if (known) return known;
  const passage = passageOf(document, block);
  const isTerminal = TERMINAL.test(labelOf(block));
  const own = isData(block) ? dataStatements(document, block) : isTerminal ? commandStatements(passage) : [];
  const routes = [...(isTerminal ? passage.text.matchAll(/^[A-Z]+ \/.*/gm) : [])].flatMap(
    ({ 0: text, index }) => routeStatement({ ...passage, text, offset: passage.offset + index }) ?? [],
  );
  const variables = [...(isTerminal || isData(block) ? passage.text.matchAll(VARIABLE) : [])].map(
    ({ 0: name, index }): Statement => ({
      ...mentionAt(passage, index, name),
      name,
      form: 'name',
      path: [],
      standsAlone: false,
    }),
  );
  const statements = [...own, ...routes, ...variables];
  byBlock.set(block, statements);
  return statements;
}

/** All that a doc states. Parsing blocks costs most, so those whose text is not `worthReading` may be left out. */
export async function statementsOf(
  document: Document,
  worthReading: (text: string) => boolean = () => true,
): Promise<Statement[]> {
  const blocks = document.codeBlocks.filter(({ text }) => worthReading(text));
  const examples = blocks.some(exampleExtension) ? (await examplesOf(document)).statements : [];
  return [
    ...statementsInProse(document),
    ...blocks.flatMap((block) => statementsInBlock(document, block)),
    ...examples,
  ];
}

/** The other names of a statement's list, or for a key in an example, the other keys of its object. */
export async function neighboursOf(statement: Statement): Promise<string[]> {
  const { document, block, entry, path, name } = statement;
  const candidates = block ? await statementsBeside(statement) : statementsInProse(document);
  const isBeside = (other: Statement): boolean =>
    entry
      ? other.entry?.list === entry.list
      : other.block === block && other.form === 'key' && other.path.join() === path.join();
  return [...new Set(candidates.filter(isBeside).map((other) => other.name))].filter(
    (other) => other !== name,
  );
}

/** The statements of the same block, or in prose, of the same line. */
export async function statementsBeside({
  document,
  block,
  language,
  range,
}: Statement): Promise<Statement[]> {
  if (!block) return statementsInProse(document).filter((other) => other.range.line === range.line);
  return language
    ? (await examplesOf(document)).statements.filter((other) => other.block === block)
    : statementsInBlock(document, block);
}
