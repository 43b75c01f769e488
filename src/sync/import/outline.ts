import { isRecord } from '../../base/collections.js';

export function titled(key: string): string {
  return key.replace(/[-_]+/g, ' ').replace(/^./, (first) => first.toUpperCase());
}

/** Structured data as Markdown: a heading for each key that holds more, and bullets for the rest. */
export function outline(data: Record<string, unknown>, depth = 2): string {
  const isLong = (value: unknown): boolean =>
    typeof value === 'object' ? value !== null : typeof value === 'string' && value.includes('\n');
  const entries = Object.entries(data);
  const short = entries.filter(([, value]) => !isLong(value)).map(([key, value]) => bullet(value, '', key));
  const long = entries
    .filter(([, value]) => isLong(value))
    .map(([key, value]) => {
      const body = Array.isArray(value)
        ? value.map((item) => bullet(item, '')).join('\n')
        : isRecord(value)
          ? outline(value, depth + 1)
          : String(value).trim();
      return `${'#'.repeat(Math.min(depth, 6))} ${titled(key)}\n\n${body}`;
    });
  return [short.join('\n'), ...long].filter(Boolean).join('\n\n');
}

export function bullet(value: unknown, indent: string, key?: string): string {
  const start = `${indent}- ${key === undefined ? '' : `${key}: `}`;
  if (!isRecord(value))
    return (
      start +
      (Array.isArray(value) ? value.join(', ') : String(value)).trim().replaceAll('\n', `\n${indent}  `)
    );
  const children = Object.entries(value).map(([name, child]) =>
    bullet(child, key === undefined ? indent : `${indent}  `, name),
  );
  return [...(key === undefined ? [] : [start.trimEnd()]), ...children].join('\n');
}
