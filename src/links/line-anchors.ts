import { getOrCreate, memoize } from '../base/collections.js';
import { changesByPath } from '../repo/change.js';
import { peekText } from '../repo/lookup.js';
import type { Comparison } from '../workspace/comparison.js';
import { isMarkdown } from '../workspace/documents.js';
import { resolveOwnUrl, type OwnUrl } from './own.js';

/** `L10`, `L10-L20`, and GitLab's `L10-20`. */
const LINE_ANCHOR = /^L(\d+)(?:(-L?)(\d+))?$/;

/** Where a change took the lines that a URL points at. */
export interface MovedLines {
  file: string;
  /** The first of them at the head. */
  line: number;
  fragment: string;
  /** Whether the first and the last line read as they did, which leaves no doubt about the new numbers. */
  isExact: boolean;
}

/** Whether a URL points at lines of a source file in this repository. */
export function pointsAtLines({ url, destination: { shownBy, resolution } }: OwnUrl): boolean {
  return (
    shownBy === 'repository' &&
    resolution.status === 'found' &&
    !isMarkdown(resolution.path) &&
    LINE_ANCHOR.test(url.fragment)
  );
}

/** Undefined when the URL points at no lines, or they are where they were. */
export async function movedLines(comparison: Comparison, written: string): Promise<MovedLines | undefined> {
  const own = written.includes('#L') ? await resolveOwnUrl(comparison.head, written) : undefined;
  if (!own || !pointsAtLines(own)) return undefined;
  const file = own.destination.resolution.path;
  if (changesByPath(comparison.change).get(file)?.status !== 'modified') return undefined;

  const places = await getOrCreate(placesByFile(comparison), file, () => placesOfLines(comparison, file));
  const [, start = '', dash, end = start] = LINE_ANCHOR.exec(own.url.fragment) ?? [];
  const [first, last] = [places[Number(start) - 1], places[Number(end) - 1]];
  if (!first || !last || last.to < first.from) return undefined;
  // A line that was rewritten where it stood has not moved.
  const holds = ({ from, to }: Place, line: string): boolean => from <= Number(line) && Number(line) <= to;
  if (holds(first, start) && holds(last, end)) return undefined;
  const fragment = dash === undefined ? `L${first.from}` : `L${first.from}${dash}${last.to}`;
  return { file, line: first.from, fragment, isExact: first.isKept && last.isKept };
}

/** The lines of the head that stand for one line of the base: itself, or those that replaced it, which may be none. */
interface Place {
  from: number;
  to: number;
  isKept: boolean;
}

const placesByFile = memoize<Comparison, Map<string, Promise<Place[]>>>(() => new Map());

/** Comparing takes time by the square of this. A file that changed more is a new one. */
const MOST_CHANGED_LINES = 2000;

async function placesOfLines({ base, head }: Comparison, file: string): Promise<Place[]> {
  const [before, after] = [await peekText(base.snapshot, file), await peekText(head.snapshot, file)];
  if (before === undefined || after === undefined) return [];
  const { diffLines } = await import('diff');
  const parts = diffLines(before, after, { maxEditLength: MOST_CHANGED_LINES }) ?? [];

  const places: Place[] = [];
  let line = 1;
  parts.forEach(({ added, removed, count }, index) => {
    const next = parts[index + 1];
    const replaced = { from: line, to: line + (next?.added ? next.count : 0) - 1, isKept: false };
    for (let at = line; !added && at < line + count; at++)
      places.push(removed ? replaced : { from: at, to: at, isKept: true });
    if (!removed) line += count;
  });
  return places;
}
