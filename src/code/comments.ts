import { extensionOf, nameOf } from '../base/paths.js';

// A lexer for every language at once. It is for searching many files quickly; a grammar gives the exact answer.

const QUOTED = String.raw`"(?:[^"\\\n]|\\.){0,2000}"|'(?:[^'\\\n]|\\.){0,2000}'`;
const scanner = (comments: string, strings = QUOTED): RegExp => new RegExp(`(${comments})|${strings}`, 'gm');

const SLASHES = scanner(
  String.raw`(?<![:\\])\/\/.*|(?<![\w\\/*])\/\*[^]*?(?:\*\/|(?![^]))`,
  String.raw`${QUOTED}|\x60[^\x60]*\x60`,
);
const HASH = scanner(String.raw`(?<!\S)#(?![!{[]).*`);
/** A string that starts its line, and that no comma or bracket follows, is a docstring. */
const PYTHON = scanner(
  String.raw`#.*|^[ \t]*r?(?:"""[^]*?"""|'''[^]*?''')(?=[ \t]*$)`,
  String.raw`"""[^]*?"""|'''[^]*?'''|${QUOTED}`,
);
const DASHES = scanner(String.raw`--\[\[[^]*?\]\]|--.*`);

const STYLES: readonly (readonly [RegExp, RegExp])[] = [
  [/^py[ix]?$/, PYTHON],
  [
    /^(?:rb|gemspec|exs?|p[lm]|r|jl|nim|(?:ba|z|fi)?sh|ps1|ya?ml|toml|ini|cfg|conf|env|mk|cmake|nix|bzl|graphql|)$/,
    HASH,
  ],
  [/^(?:tf|tfvars|hcl)$/, scanner(String.raw`(?<!\S)(?:(?:#|\/\/).*|\/\*[^]*?(?:\*\/|(?![^])))`)],
  [/^(?:lua|sql|hs)$/, DASHES],
  [/^(?:clj|cljs|el)$/, scanner(';.*')],
  [/^vim$/, scanner(String.raw`^[ \t]*".*`)],
  [/^(?:xml|html)$/, scanner('<!--[^]*?(?:-->|(?![^]))', '(?!)')],
];

/** The text with spaces in place of its comments and docstrings, so that offsets hold. */
export function withoutComments(path: string, text: string): string {
  const extension = /^(?:cmakelists|dockerfile)/i.test(nameOf(path)) ? '' : extensionOf(path);
  const pattern = STYLES.find(([extensions]) => extensions.test(extension))?.[1] ?? SLASHES;
  return text.replace(pattern, (match, comment: string | undefined) =>
    comment === undefined ? match : blanked(comment),
  );
}

/** Spaces in place of all but the line breaks. */
export function blanked(text: string): string {
  return text.replace(/[^\n]+/g, (line) => ' '.repeat(line.length));
}
