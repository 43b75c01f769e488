/** A stretch of text. Lines and columns start at 1, columns count UTF-16 units, and the end is exclusive. */
export interface Range {
  line: number;
  column: number;
  endLine: number;
  endColumn: number;
}

/** Converts between offsets and positions in one text with LF line ends. */
export interface LineIndex {
  count: number;
  lineAt(offset: number): number;
  offsetAt(line: number, column: number): number;
  rangeAt(start: number, end: number): Range;
  /** One line, without its line end. */
  line(line: number): string;
  slice(range: Range): string;
}

export function indexLines(text: string): LineIndex {
  const starts = [0];
  for (let end = text.indexOf('\n'); end !== -1; end = text.indexOf('\n', end + 1)) starts.push(end + 1);

  const offsetAt = (line: number, column: number): number => (starts[line - 1] ?? text.length) + column - 1;
  const lineAt = (offset: number): number => partitionPoint(starts, (start) => start <= offset);
  return {
    count: starts.length,
    lineAt,
    offsetAt,
    rangeAt(start, end) {
      const [line, endLine] = [lineAt(start), lineAt(end)];
      return { line, column: start - offsetAt(line, 0), endLine, endColumn: end - offsetAt(endLine, 0) };
    },
    line: (line) => text.slice(offsetAt(line, 1), (starts[line] ?? text.length + 1) - 1),
    slice: (range) =>
      text.slice(offsetAt(range.line, range.column), offsetAt(range.endLine, range.endColumn)),
  };
}

/** Binary search: how many items pass `test`, given that those which do come first. */
export function partitionPoint<T>(items: readonly T[], test: (item: T) => boolean): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (test(items[middle] as T)) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function compareRanges(a: Range, b: Range): number {
  return a.line - b.line || a.column - b.column;
}

export function contains(outer: Range, inner: Range): boolean {
  return (
    compareRanges(outer, inner) <= 0 &&
    (inner.endLine - outer.endLine || inner.endColumn - outer.endColumn) <= 0
  );
}
