const COMMENT_LINE = /^\s*(?:\/\/[/!]?|\/\*+|\*\/|\*(?!\S)|#(?![[!a-z]))\s?/;
const ATTRIBUTE_LINE = /^\s*(?:#?\[.*\]|@\w.*)\s*$/;

/** The comment on the lines right above `offset`, without its marks. */
export function commentAbove(text: string, offset: number): string {
  const lines: string[] = [];
  let start = text.lastIndexOf('\n', offset - 1) + 1;
  if (text.slice(start, offset).trim() !== '') return '';
  while (start > 1) {
    const end = start - 1;
    start = text.lastIndexOf('\n', end - 1) + 1;
    const line = text.slice(start, end);
    if (COMMENT_LINE.test(line)) lines.push(line.replace(COMMENT_LINE, '').replace(/\s*\*\/\s*$/, ''));
    else if (!ATTRIBUTE_LINE.test(line)) break;
  }
  return lines.reverse().join('\n').trim();
}
