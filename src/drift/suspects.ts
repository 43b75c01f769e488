import { folderOf, nameOf, withoutExtension } from '../base/paths.js';
import { escapeRegex } from '../base/regex.js';
import { roleOf } from '../code/files.js';
import type { Patch } from '../repo/history.js';
import type { Mention } from '../statements/statement.js';

/** Something in the docs that today's code does not bear out, with a way to tell from a patch's text which commit to check. */
export interface Suspect {
  /** Only a patch that takes this word out, or whose file or folder of this name went, need be shown to `implicates`. */
  word?: string;
  /** Only a patch of this file need be, by its name today. */
  file?: string;
  /** Whether the word must also be gone from the file after the commit. */
  mustLeave?: boolean;
  /** The mentions that the patch may have made wrong. */
  implicates(patch: Patch): readonly Mention[];
}

/** What may stand before a name that is being declared, and what may follow it. */
const BEFORE_DECLARED = String.raw`(?:^\s*(?:[\w<>[\],*&?]+\s+){0,5}[*&$]?|[(,{|]\s*|\)\s|["'\x60/]-{0,2}|\b(?:this|self|exports|prototype|opts|options|config|env)\.|--)`;
const AFTER_DECLARED = String.raw`(?=\s*(?:[?!]?[:=(<{,;)}"'\x60/|]|$)|\s+(?:[*[A-Z<]|string|bool|u?int|float|func|map|struct|interface|extends|implements|time\.))`;

/** How often a word stands where some language would declare it. It errs towards more, but leaves out prose and uses. */
export function countDeclarations(lines: string, word: string): number {
  if (!lines.includes(word)) return 0;
  const pattern = new RegExp(`${BEFORE_DECLARED}${escapeRegex(word)}${AFTER_DECLARED}`);
  return lines
    .split('\n')
    .filter((line) => line.includes(word) && pattern.test(line) && !/^\s*(?:\/\/|\*|# )/.test(line)).length;
}

/** A declaration of the word went: from `file`, or else from any file that then has the word no more. */
export function undeclared(word: string, mention: Mention, file?: string): Suspect {
  const implicates = ({ removed, added }: Patch): Mention[] =>
    countDeclarations(removed, word) > countDeclarations(added, word) ? [mention] : [];
  return { word, file, mustLeave: file === undefined, implicates };
}

/** The word went from a file altogether. */
export function left(word: string, mention: Mention): Suspect {
  return { word, mustLeave: true, implicates: () => [mention] };
}

/** The text was taken out of a manifest. */
export function leftManifest(text: string, mention: Mention): Suspect {
  const count = (lines: string): number => lines.split(text).length;
  const isManifest = (path: string): boolean => roleOf(path) !== 'product' || /setup\.py$|\.tf$/.test(path);
  return {
    word: /[\w$]+/.exec(text)?.[0],
    implicates: ({ path, removed, added }) =>
      isManifest(path) && count(removed) > count(added) ? [mention] : [],
  };
}

/** A file or a folder of this name was deleted or renamed. */
export function moved(word: string, mention: Mention): Suspect {
  return { word, implicates: (patch) => (namesOfGone(patch).includes(word) ? [mention] : []) };
}

export function namesOfGone({ path, isGone }: Patch): string[] {
  return isGone ? [withoutExtension(nameOf(path)), nameOf(folderOf(path))] : [];
}

/** A patch of `file` passes a test. */
export function edited(file: string, mention: Mention, test: (patch: Patch) => boolean): Suspect {
  return { file, implicates: (patch) => (test(patch) ? [mention] : []) };
}
