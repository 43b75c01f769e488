import type { Node, QueryMatch } from '@vscode/tree-sitter-wasm';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { brotliDecompressSync } from 'node:zlib';
import { getOrCreate, memoize, nextTurn, once } from '../base/collections.js';
import { CODE_FOLDER, installedPath, IS_BUNDLED } from '../base/installation.js';
import { treeSitter } from '../base/lazy.js';
import { LIMITS } from '../base/limits.js';

export type { Node };

/** That of a file in tree-sitter's package. scripts/build.js ships those that a language names. */
export type GrammarName = string;

export interface Grammar {
  /**
   * Parses `text` and gives the tree to `read`. The tree is freed when `read` returns, so no node may be kept.
   * Undefined when parsing takes too long, or the tree is too deep to read.
   */
  withTree<T>(text: string, read: (root: Node) => T): Promise<T | undefined>;
  /** The matches of a query, which is compiled once. */
  matches(query: string, root: Node): QueryMatch[];
}

function readWasm(name: string): Buffer {
  return IS_BUNDLED
    ? brotliDecompressSync(readFileSync(join(CODE_FOLDER, 'grammars', `${name}.wasm.br`)))
    : readFileSync(installedPath('node_modules/@vscode/tree-sitter-wasm/wasm', `${name}.wasm`));
}

const startRuntime = once(() => {
  const options = { wasmBinary: readWasm('tree-sitter'), locateFile: (file: string) => file };
  return treeSitter().Parser.init(options);
});

const grammars = new Map<GrammarName, Promise<Grammar>>();
/** The runtime links a grammar into its own memory, and cannot link two at once. */
let lastLoad: Promise<unknown> = Promise.resolve();

let lastTurn: Promise<unknown> = Promise.resolve();

/** Lets the event loop run between two parses, so that git is not left waiting for its output to be read. */
function takeTurn(): Promise<unknown> {
  return (lastTurn = lastTurn.then(nextTurn));
}

export function loadGrammar(name: GrammarName): Promise<Grammar> {
  return getOrCreate(grammars, name, () => {
    const load = lastLoad.then(() => openGrammar(name));
    lastLoad = load;
    return load;
  });
}

async function openGrammar(name: GrammarName): Promise<Grammar> {
  const { Language, Parser, Query } = treeSitter();
  await startRuntime();
  const language = await Language.load(readWasm(`tree-sitter-${name}`));
  const parser = new Parser().setLanguage(language);
  const queries = new Map<string, InstanceType<typeof Query>>();

  return {
    async withTree(text, read) {
      await takeTurn();
      parser.setTimeoutMicros(LIMITS.parseMilliseconds * 1000); // eslint-disable-line @typescript-eslint/no-deprecated -- its successor calls into JavaScript a thousand times a file
      const tree = parser.parse(text);
      if (!tree) {
        // Or the next parse would go on where this one stopped.
        parser.reset();
        return undefined;
      }
      try {
        return read(tree.rootNode);
      } catch (error) {
        if (error instanceof RangeError) return undefined;
        throw error;
      } finally {
        tree.delete();
      }
    },

    matches(source, root) {
      const query = getOrCreate(queries, source, () => new Query(language, source));
      const start = Date.now();
      const matches = query.matches(root, { timeoutMicros: LIMITS.parseMilliseconds * 1000 });
      if (Date.now() - start >= LIMITS.parseMilliseconds) throw new RangeError('The query was cut short');
      return matches;
    },
  };
}

/** Computes something once for each node. The objects of one node differ, so they are told by their id. */
export function memoizeByNode<T>(compute: (node: Node) => T): (node: Node) => T {
  const resultsIn = memoize<Node['tree'], Map<number, T>>(() => new Map());
  return (node) => getOrCreate(resultsIn(node.tree), node.id, () => compute(node));
}

/** The named children of a node, without comments. */
export function childrenOf(node: Node | null | undefined): Node[] {
  return (node?.namedChildren ?? []).filter(
    (child): child is Node => child !== null && !child.type.endsWith('comment'),
  );
}

/** The first of some fields that a node has. */
export function fieldOf(node: Node | null | undefined, ...names: string[]): Node | undefined {
  for (const name of names) {
    const child = node?.childForFieldName(name);
    if (child) return child;
  }
  return undefined;
}

export function childOfType(node: Node | null | undefined, ...types: string[]): Node | undefined {
  return childrenOf(node).find(({ type }) => types.includes(type));
}

export function descendantsOf(node: Node, ...types: string[]): Node[] {
  return node.descendantsOfType(types).filter((descendant) => descendant !== null);
}

/** The nodes that have a keyword as a child. For a rare one, that is far quicker than walking the tree. */
export function nodesWithKeyword(root: Node, keyword: string): Node[] {
  return [...root.text.matchAll(new RegExp(`\\b${keyword}\\b`, 'g'))].flatMap(({ index }) => {
    const start = root.startIndex + index;
    const token = root.descendantForIndex(start, start + keyword.length);
    return (token?.type === keyword && token.parent) || [];
  });
}
