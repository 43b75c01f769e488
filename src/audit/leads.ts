import { groupBy } from '../base/collections.js';
import { folderOf, nameOf, withoutExtension } from '../base/paths.js';
import { escapeRegex } from '../base/regex.js';
import { roleOf } from '../code/files.js';
import type { Suspect } from '../drift/transition.js';
import type { Patch } from '../repo/history.js';

/** The words of a text, counted. `a-b` counts as one word and as two, and `--a` as `a`. */
function countWords(text: string, isWanted: (word: string) => boolean): Map<string, number> {
  const counts = new Map<string, number>();
  for (const whole of text.match(/[\w$]+(?:-[\w$]+)*/g) ?? []) {
    for (const word of whole.includes('-') ? [whole, ...whole.split('-')] : [whole]) {
      if (isWanted(word)) counts.set(word, (counts.get(word) ?? 0) + 1);
    }
  }
  return counts;
}

/** What may stand before a name that is being declared, and what may follow it. */
const BEFORE_DECLARED = String.raw`(?:^\s*(?:[\w<>[\],*&?]+\s+){0,5}[*&$]?|[(,{|]\s*|\)\s|["'\x60/]-{0,2}|\b(?:this|self|exports|prototype|opts|options|config|env)\.|--)`;
const AFTER_DECLARED = String.raw`(?=\s*(?:[?!]?[:=(<{,;)}"'\x60/|]|$)|\s+(?:[*[A-Z<]|string|bool|u?int|float|func|map|struct|interface|extends|implements|time\.))`;

/** How often a word stands where some language would declare it. It errs towards more, but leaves out prose and uses. */
function countDeclarations(lines: string, word: string): number {
  const pattern = new RegExp(`${BEFORE_DECLARED}${escapeRegex(word)}${AFTER_DECLARED}`);
  return lines
    .split('\n')
    .filter((line) => line.includes(word) && pattern.test(line) && !/^\s*(?:\/\/|\*|# )/.test(line)).length;
}

/** Finds the suspects that a patch bears on, from its text alone. `today` is the name that its file has now. */
export function leadFinder<S extends Suspect>(suspects: readonly S[]): (patch: Patch, today: string) => S[] {
  const byWord = groupBy(suspects, ({ word }) => word);
  const isWanted = (word: string): boolean => byWord.has(word);
  const filesWithAdditions = new Set(suspects.flatMap(({ sign, file }) => (sign === 'added' ? file : [])));

  return ({ path, removed, added, isGone }, today) => {
    const lost = countWords(removed, isWanted);
    const gained = lost.size > 0 || filesWithAdditions.has(today) ? countWords(added, isWanted) : lost;
    const ownNames = isGone ? [withoutExtension(nameOf(path)), nameOf(folderOf(path))] : [];
    return [...new Set([...lost.keys(), ...gained.keys(), ...ownNames])]
      .flatMap((word) => byWord.get(word) ?? [])
      .filter(({ word, sign, file, inManifest }) => {
        if (sign === 'moved') return ownNames.includes(word);
        if ((file !== undefined && file !== today) || (inManifest && roleOf(path) === 'product'))
          return false;
        if (sign === 'undeclared')
          return lost.has(word) && countDeclarations(removed, word) > countDeclarations(added, word);
        const balance = (gained.get(word) ?? 0) - (lost.get(word) ?? 0);
        return sign === 'added' ? balance > 0 : balance < 0;
      });
  };
}
