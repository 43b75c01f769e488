import { valueAt } from '../base/collections.js';
import { UserError } from '../base/errors.js';
import { suggest } from '../base/nearest.js';
import type { CodeBlock, Document, Fragment } from '../markdown/document.js';
import { between } from '../markdown/query.js';
import { promptOf, splitCommands, type Command } from './shell.js';

const STRATEGIES = ['contains', 'exact', 'regex'] as const;

export interface Expectation {
  strategy: (typeof STRATEGIES)[number];
  expected: string;
}

/** Commands that run in one shell. */
export interface Block {
  /** The line of the block's first line of text. */
  line: number;
  commands: Command[];
  /** From the repository root. */
  workingDir: string;
  env: Record<string, string>;
  /** What the whole block must print. */
  expectation?: Expectation;
  exitCode?: number;
  timeoutSeconds?: number;
}

const SHELL = /^(?:bash|sh|shell|zsh)$/i;
const DIRECTIVE = /^(?:pave:|docgate-)(?!dis|enable|snippet)([\w-]+)(?::(\w*))?(?:\s+(.*))?$/s;
const WORDS = ['run', 'skip', 'working-dir', 'env', 'expect'];

export function mayVerify(text: string): boolean {
  return /verification/i.test(text);
}

/** The blocks to run under a document's Verification headings. A comment that cannot be followed is a `UserError`. */
export function blocksOf(document: Document): Block[] {
  const { sections, codeBlocks, comments, frontmatter } = document;
  const folder = [
    ['pave', 'working_dir'],
    ['pave', 'working-dir'],
    ['docgate', 'working-dir'],
  ]
    .map((key) => valueAt(frontmatter?.data, key))
    .find((value) => typeof value === 'string');

  const blocks: Block[] = [];
  let done = 0;
  for (const section of sections.filter(({ title }) => /^verification:?$/i.test(title))) {
    done = Math.max(done, section.range.line);
    for (const code of between(codeBlocks, done + 1, section.endLine).filter(({ fenced }) => fenced)) {
      const { mode, strategy, ...settings } = readDirectives(
        document.path,
        between(comments, done, code.range.line),
      );
      done = code.range.endLine;
      const previous = blocks.at(-1);
      if (strategy && previous) previous.expectation = { strategy, expected: code.text };
      else if (mode === 'run' || (!mode && !strategy && isShell(code)))
        blocks.push({
          line: code.firstLine,
          commands: splitCommands(code.text),
          workingDir: folder ?? '.',
          ...settings,
        });
    }
  }
  return blocks.filter(({ commands }) => commands.length > 0);
}

/** `> ` is also the prompt of other languages. */
function isShell({ language, text }: CodeBlock): boolean {
  return (
    SHELL.test(language) ||
    (/^(?:console|shell-?session|terminal|text|)$/i.test(language) && promptOf(text) !== undefined)
  );
}

interface Directives extends Pick<Block, 'env'>, Partial<Pick<Block, 'workingDir'>> {
  mode?: 'run' | 'skip';
  strategy?: Expectation['strategy'];
}

function readDirectives(file: string, comments: readonly Fragment[]): Directives {
  const directives: Directives = { env: {} };
  for (const { text, range } of comments) {
    const [, written, suffix = 'contains', argument = ''] = DIRECTIVE.exec(text) ?? [];
    if (written === undefined) continue;
    const word = written.replaceAll('_', '-');
    const [, name, value = ''] = /^([A-Za-z_]\w*)=(.*)$/s.exec(argument) ?? [];
    const strategy = STRATEGIES.find((known) => known === suffix);

    if (word === 'run' || word === 'skip') directives.mode = word;
    else if (word === 'working-dir' && argument) directives.workingDir = argument;
    else if (word === 'env' && name) directives.env[name] = value.replace(/^(["'])(.*)\1$/s, '$2');
    else if (word === 'expect' && strategy) directives.strategy = strategy;
    else {
      const forms: Record<string, string> = { 'working-dir': 'Give a folder.', env: 'Give NAME=value.' };
      throw new UserError(`the comment "${text}" cannot be followed`, {
        place: { file, line: range.line },
        hint:
          word === 'expect'
            ? suggest(suffix, STRATEGIES)
            : WORDS.includes(word)
              ? forms[word]
              : suggest(word, WORDS),
      });
    }
  }
  return directives;
}
