/** The candidate that `word` is most likely a slip for, if any is close. */
export function nearest(word: string, candidates: Iterable<string>): string | undefined {
  const wanted = word.toLowerCase();
  let best: string | undefined;
  let bestScore = 0.45;
  for (const candidate of candidates) {
    const score = dissimilarity(wanted, candidate.toLowerCase(), bestScore);
    if (score < bestScore) [best, bestScore] = [candidate, score];
  }
  return best;
}

/** "Did you mean …?", or the whole choice where nothing is close and it is short enough to list. */
export function suggest(word: string, candidates: readonly string[]): string | undefined {
  const match = nearest(word, candidates);
  if (match !== undefined) return `Did you mean "${match}"?`;
  return candidates.length > 0 && candidates.length <= 24
    ? `Use one of: ${candidates.join(', ')}.`
    : undefined;
}

/** From 0 (equal) to 1. Anything from `worst` up may be given as 1. */
function dissimilarity(a: string, b: string, worst: number): number {
  const short = a.length < b.length ? a : b;
  const long = a.length < b.length ? b : a;
  if (long.length > 200) return 1;
  const lengthGap = 1 - short.length / long.length;
  if (short.length >= 4 && (long.startsWith(short) || long.endsWith(short))) return lengthGap * 0.44;
  if (lengthGap >= worst || unmatched(short, long) / long.length >= worst) return 1;
  return editDistance(a, b) / long.length;
}

const tally = new Uint8Array(128);

/** The characters of `long` that `short` has no counterpart for. Each takes an edit, and they are quick to count. */
function unmatched(short: string, long: string): number {
  tally.fill(0);
  for (let at = 0; at < short.length; at++)
    tally[short.charCodeAt(at) & 127] = (tally[short.charCodeAt(at) & 127] ?? 0) + 1;
  let count = 0;
  for (let at = 0; at < long.length; at++) {
    const slot = long.charCodeAt(at) & 127;
    const left = tally[slot] ?? 0;
    if (left === 0) count++;
    else tally[slot] = left - 1;
  }
  return count;
}

/** Insertions, deletions, substitutions and swaps of neighbours each count as one. */
function editDistance(a: string, b: string): number {
  let older: number[] = [];
  let previous = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const swapped = a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      row[j] = Math.min(
        (previous[j] ?? 0) + 1,
        (row[j - 1] ?? 0) + 1,
        (previous[j - 1] ?? 0) + (a[i - 1] === b[j - 1] ? 0 : 1),
        swapped ? (older[j - 2] ?? Infinity) + 1 : Infinity,
      );
    }
    [older, previous] = [previous, row];
  }
  return previous[b.length] ?? 0;
}
