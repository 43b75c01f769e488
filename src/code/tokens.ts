import type { Source } from './source.js';

export interface Token {
  text: string;
  offset: number;
}

/** Nodes whose text counts as it stands. */
const VERBATIM = /^(?:\w*string(?:_literal)?|char(?:acter)?_literal|rune_literal|regex)$/;
/** Comments that a compiler acts on. */
const DIRECTIVE = /^(?:\/\/go:|\/\/ \+build |#!\/|\/\/\/ <reference )/;
/** Formatters add and remove these. The structure that they stand for is in the stream anyway. */
const PUNCTUATION = /^(?:[,;()]|\\)$/;
/** Nodes that only optional punctuation makes: `x => x` and `(x) => x` differ by `formal_parameters`. */
const WRAPPING =
  /^(?:parenthesized_\w+|formal_parameters|required_parameter|union_type|concatenated_string|line_continuation|empty_statement)$/;
/** A docstring, a comment in JSX's braces, and the white space between two JSX elements. */
const INERT: Record<string, RegExp> = {
  expression_statement: /^\w?("""|''')(?:(?!\1).)*\1$/s,
  jsx_expression: /^\{\s*\/\*(?:(?!\*\/).)*\*\/\s*\}$/s,
  jsx_text: /^\s*\n\s*$/,
};

/**
 * What a file means, as a list that comments, docstrings, layout, quote style and optional punctuation do not
 * change. The tree's structure is part of it, so Python's indentation still counts.
 */
export function tokensOf({ text, root }: Source): Token[] {
  const tokens: Token[] = [];
  const cursor = root.walk();
  let lastType = '';

  /** Adds the tokens that the node at the cursor starts with, and says whether it went on to its children. */
  const enter = (): boolean => {
    const { nodeType: type, startIndex: offset } = cursor;
    const source = text.slice(offset, cursor.endIndex);
    // The comma of `[, b]` skips an element.
    if (type === ',' && (lastType === '[' || lastType === ',')) tokens.push({ text: type, offset });
    if (!type.endsWith('comment')) lastType = type;

    if (type.endsWith('comment') || type === 'hash_bang_line') {
      if (DIRECTIVE.test(source)) tokens.push({ text: source, offset });
    } else if (INERT[type]?.test(source)) return false;
    else if (VERBATIM.test(type) && !(type === 'template_string' && source.includes('${')))
      tokens.push({ text: requote(source), offset });
    else if (cursor.gotoFirstChild()) {
      if (!WRAPPING.test(type)) tokens.push({ text: `<${type}`, offset });
      // A formatter starts a union with a bar when it breaks it into lines.
      if (type === 'union_type' && cursor.nodeType === '|') cursor.gotoNextSibling();
      return true;
    } else if (type === 'string_fragment') tokens.push({ text: source, offset });
    else {
      for (const { 0: word, index } of source.matchAll(/\S+/g))
        if (!PUNCTUATION.test(word)) tokens.push({ text: word, offset: offset + index });
    }
    return false;
  };

  for (let depth = Number(cursor.gotoFirstChild()); depth > 0;) {
    if (enter()) depth++;
    else {
      while (!cursor.gotoNextSibling() && --depth > 0) {
        cursor.gotoParent();
        if (!WRAPPING.test(cursor.nodeType)) tokens.push({ text: '>', offset: cursor.endIndex - 1 });
      }
    }
  }
  cursor.delete();
  return tokens;
}

function requote(literal: string): string {
  const [, prefix, , content] = /^(\w*)(["'])(.*)\2$/s.exec(literal) ?? [];
  return content === undefined
    ? literal
    : `${prefix ?? ''}"${content.replace(/\\(["'\\])/g, (all, c) => (c === '\\' ? all : String(c)))}"`;
}

/** Where in `after` the two first differ, or undefined when they mean the same. */
export function firstDifference(before: readonly Token[], after: readonly Token[]): number | undefined {
  const index = after.findIndex(({ text }, at) => text !== before[at]?.text);
  if (index !== -1) return after[index]?.offset;
  return before.length === after.length ? undefined : (after.at(-1)?.offset ?? 0);
}
