import type { Tree } from '@lezer/common';
import { getOrCreate, memoize } from '../base/collections.js';
import { unlessUnreadable } from '../base/errors.js';
import { extensionOf } from '../base/paths.js';
import type { Workspace } from '../workspace/workspace.js';
import { isWrittenByHand } from './files.js';
import { grammarOf, type Grammar } from './grammars.js';

/** A parsed source file. The grammars recover from errors, so there is always a tree. */
export interface Syntax {
  grammar: Grammar;
  text: string;
  tree: Tree;
}

/** Undefined for a language with no bundled grammar, and for a huge or minified file. */
export async function parseCode(path: string, text: string): Promise<Syntax | undefined> {
  const grammar = grammarOf(path);
  if (!grammar || !isWrittenByHand(text)) return undefined;
  return { grammar, text, tree: (await grammar.load(extensionOf(path))).parse(text) };
}

const known = memoize<Workspace, Map<string, Promise<Syntax | undefined>>>(() => new Map());

export function syntaxOf(workspace: Workspace, path: string): Promise<Syntax | undefined> {
  return getOrCreate(known(workspace), path, async () => {
    const text = grammarOf(path) && (await unlessUnreadable(workspace.text(path), undefined));
    return text === undefined ? undefined : parseCode(path, text);
  });
}
