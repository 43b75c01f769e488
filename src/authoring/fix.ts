import { decodeAs, detectEncoding, encodeAs, type Encoding } from '../base/decode.js';
import { compareRanges } from '../base/lines.js';
import type { Fix } from '../rules/rule.js';

/**
 * Applies fixes to a file and changes no other byte. One that overlaps an earlier one, that no longer matches the
 * file, or that its encoding cannot hold is left out of `applied`.
 */
export function applyFixes(bytes: Buffer, fixes: readonly Fix[]): { bytes: Buffer; applied: Fix[] } {
  const { encoding, markLength } = detectEncoding(bytes) ?? {};
  if (!encoding) return { bytes, applied: [] };
  const lines = splitLines(bytes, encoding, markLength ?? 0);
  const offsetOf = (line: number, column: number): number => {
    const { start = bytes.length, end = start } = lines[line - 1] ?? {};
    const before = decodeAs(bytes.subarray(start, end), encoding).slice(0, column - 1);
    return start + (encodeAs(before, encoding)?.length ?? 0);
  };

  const [parts, applied]: [Buffer[], Fix[]] = [[], []];
  let done = 0;
  for (const fix of fixes.toSorted((a, b) => compareRanges(a.range, b.range))) {
    const { line, column, endLine, endColumn } = fix.range;
    const [start, end] = [offsetOf(line, column), offsetOf(endLine, endColumn)];
    const lineEnd = lines[line - 1]?.lineEnd ?? lines[0]?.lineEnd ?? '\n';
    const replacement = encodeAs(fix.to.replaceAll('\n', lineEnd), encoding);
    const found = decodeAs(bytes.subarray(start, end), encoding).replace(/\r\n?/g, '\n');
    if (start < done || found !== fix.from || !replacement) continue;
    parts.push(bytes.subarray(done, start), replacement);
    applied.push(fix);
    done = end;
  }
  return { bytes: Buffer.concat([...parts, bytes.subarray(done)]), applied };
}

/** Where each line starts and ends, in bytes. */
function splitLines(
  bytes: Buffer,
  encoding: Encoding,
  markLength: number,
): { start: number; end: number; lineEnd?: string }[] {
  const width = encoding.startsWith('utf-16') ? 2 : 1;
  // Latin-1 keeps one character to a byte, even where the bytes are not valid UTF-8.
  const units =
    width === 2 ? decodeAs(bytes.subarray(markLength), encoding) : bytes.toString('latin1', markLength);
  return [...units.matchAll(/([^\r\n]*)(\r\n?|\n)?/g)].map(({ 1: content = '', 2: lineEnd, index }) => ({
    start: markLength + index * width,
    end: markLength + (index + content.length) * width,
    lineEnd,
  }));
}
