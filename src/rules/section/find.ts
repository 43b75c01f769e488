import { toArray } from '../../base/collections.js';
import { nearest } from '../../base/nearest.js';
import type { Document, Section } from '../../markdown/document.js';
import type { Problem } from '../rule.js';

export function sectionsTitled({ sections }: Document, title: string, ignoreCase = false): Section[] {
  const fold = (text: string): string => (ignoreCase ? text.toLowerCase() : text);
  return sections.filter((section) => fold(section.title) === fold(title));
}

/** Each of `wanted` is a title, or a list of which one is enough. */
export function missingSections(
  document: Document,
  wanted: readonly (string | string[])[],
  ignoreCase: boolean,
): Problem[] {
  const titles = document.sections.map(({ title }) => title);
  return wanted
    .map((entry) => toArray(entry))
    .filter((choices) => choices.every((title) => sectionsTitled(document, title, ignoreCase).length === 0))
    .map((choices) => {
      const near = nearest(choices[0] ?? '', titles);
      return {
        file: document.path,
        message: `There is no section ${choices.join(' or ')}`,
        hint: near && `Rename "${near}" if that is it`,
      };
    });
}
