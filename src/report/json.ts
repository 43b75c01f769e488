/** One JSON value. `##[` would be a command to a CI runner wherever it stood, so it is escaped. */
export function formatJson(value: unknown): string {
  return `${JSON.stringify(value, null, 2).replace(/##(?=\w*\[)/g, '#\\u0023')}\n`;
}
