/** The candidate that `word` is most likely a slip for, if any is close. */
export function nearest(word: string, candidates: Iterable<string>): string | undefined {
  const wanted = word.toLowerCase();
  let best: string | undefined;
  let bestScore = 0.45;
  for (const candidate of candidates) {
    const score = dissimilarity(wanted, candidate.toLowerCase());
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

/** From 0 (equal) to 1. */
function dissimilarity(a: string, b: string): number {
  const [short, long] = a.length < b.length ? [a, b] : [b, a];
  if (long.length > 200) return 1;
  const lengthGap = 1 - short.length / long.length;
  if (short.length >= 4 && (long.startsWith(short) || long.endsWith(short))) return lengthGap * 0.44;
  return lengthGap >= 0.45 ? 1 : editDistance(a, b) / long.length;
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
