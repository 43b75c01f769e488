import type { SyntaxNodeRef } from '@lezer/common';
import { memoize } from '../base/collections.js';
import type { Syntax } from './syntax.js';

export interface Token {
  text: string;
  offset: number;
}

const STRING = /^(?:String|StringLiteral|JSXAttributeValue|FormatString|RawString|TextBlock|Char|RegExp)$/;
/** Comments that a compiler acts on. */
const DIRECTIVE = /^(?:\/\/go:|\/\/ \+build |#!\/|\/\/\/ <reference )/;
/** Formatters add and remove these. The structure that they stand for is in the stream anyway. */
const PUNCTUATION = /^(?:[,;()]|\\)$/;
const WRAPPING = /^(?:Parenthesized(?:Expression|Expr|Type)|ContinuedString|)$/;

/**
 * What a file means, as a list that comments, docstrings, layout, quote style and optional punctuation do not
 * change. The tree's structure is part of it, so Python's indentation still counts.
 */
export const tokensOf: (syntax: Syntax) => Token[] = memoize(({ text, tree }: Syntax) => {
  const tokens: Token[] = [];
  const verbatim: boolean[] = [];
  let done = 0;

  /** Takes the text that no node stands for, up to `end`. */
  const advance = (end: number): void => {
    const gap = text.slice(done, end);
    if (gap !== '' && verbatim.at(-1)) tokens.push({ text: gap, offset: done });
    else {
      for (const { 0: word, index } of gap.matchAll(/[\p{L}\p{N}_$]+|\S/gu))
        if (!PUNCTUATION.test(word)) tokens.push({ text: word, offset: done + index });
    }
    done = Math.max(done, end);
  };

  tree.iterate({
    enter(node) {
      advance(node.from);
      const { name, from, to } = node;
      const isComment = name.endsWith('Comment') || name === 'Hashbang';
      if (isComment || STRING.test(name) || isInert(node, text)) {
        const source = text.slice(from, to);
        if (STRING.test(name)) tokens.push({ text: requote(source), offset: from });
        else if (isComment && DIRECTIVE.test(source)) tokens.push({ text: source, offset: from });
        done = to;
        return false;
      }
      if (isStructure(node)) tokens.push({ text: `<${name}`, offset: from });
      verbatim.push(name === 'TemplateString');
      return true;
    },
    leave(node) {
      advance(node.to);
      verbatim.pop();
      if (isStructure(node)) tokens.push({ text: `${node.name}>`, offset: Math.max(node.from, node.to - 1) });
    },
  });
  return tokens;
});

function isStructure({ name, type }: SyntaxNodeRef): boolean {
  return /^[A-Z]/.test(name) && !type.isTop && !WRAPPING.test(name);
}

/** A docstring, a comment in JSX's braces, and the white space between two JSX elements. */
function isInert({ name, from, to, node }: SyntaxNodeRef, text: string): boolean {
  if (name === 'JSXText') return /^\s*\n\s*$/.test(text.slice(from, to));
  if (name === 'JSXEscape') return /^\{\s*\/\*(?:(?!\*\/).)*\*\/\s*\}$/s.test(text.slice(from, to));
  const only = name === 'ExpressionStatement' ? node.firstChild : null;
  return only?.name === 'String' && only.to === to && /^\w?(?:"""|''')/.test(text.slice(from, from + 4));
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
