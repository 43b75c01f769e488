import { isAscii, isUtf8 } from 'node:buffer';

export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'windows-1252';

/** Windows-1252 from 0x80 to 0x9f, where it departs from Latin-1. Some Node versions get these wrong. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** How the bytes are encoded, and the length of their byte-order mark. Undefined for binary data. */
export function detectEncoding(bytes: Buffer): { encoding: Encoding; markLength: number } | undefined {
  const [first, second, third, fourth] = bytes;
  if (first === 0xff && second === 0xfe && (third !== 0 || fourth !== 0)) {
    return { encoding: 'utf-16le', markLength: 2 };
  }
  if (first === 0xfe && second === 0xff) return { encoding: 'utf-16be', markLength: 2 };
  if (first && !second && third && fourth === 0) return { encoding: 'utf-16le', markLength: 0 };
  if (!first && second && !third && fourth) return { encoding: 'utf-16be', markLength: 0 };
  // The test that git uses.
  if (bytes.subarray(0, 8000).includes(0)) return undefined;
  if (first === 0xef && second === 0xbb && third === 0xbf) return { encoding: 'utf-8', markLength: 3 };
  // UTF-8 with a stray byte still has whole multi-byte sequences, which Windows-1252 text all but never forms.
  const utf8 = isUtf8(bytes) || /[^\0-\x7f\ufffd]/.test(bytes.toString('utf8'));
  return { encoding: utf8 ? 'utf-8' : 'windows-1252', markLength: 0 };
}

/** Decodes bytes that have no byte-order mark, and leaves line ends as they are. */
export function decodeAs(bytes: Buffer, encoding: Encoding): string {
  switch (encoding) {
    case 'utf-8':
      return bytes.toString(isAscii(bytes) ? 'latin1' : 'utf8');
    case 'utf-16le':
      return bytes.toString('utf16le');
    case 'utf-16be':
      return Buffer.from(bytes.subarray(0, bytes.length & ~1))
        .swap16()
        .toString('utf16le');
    case 'windows-1252':
      return bytes
        .toString('latin1')
        .replace(/[\x80-\x9f]/g, (c) => WINDOWS_1252.charAt(c.charCodeAt(0) - 0x80));
  }
}

/** Text with no byte-order mark and with LF line ends, however it was saved. Undefined for binary data. */
export function decodeText(bytes: Buffer): string | undefined {
  const detected = detectEncoding(bytes);
  return detected && normalizeText(decodeAs(bytes.subarray(detected.markLength), detected.encoding));
}

export function normalizeText(text: string): string {
  const unmarked = text.startsWith('\ufeff') ? text.replace(/^\ufeff+/, '') : text;
  return unmarked.includes('\r') ? unmarked.replace(/\r\n?/g, '\n') : unmarked;
}

/** The reverse of `decodeAs`. Undefined when the encoding has no bytes for some character. */
export function encodeAs(text: string, encoding: Encoding): Buffer | undefined {
  if (encoding === 'utf-8') return Buffer.from(text);
  if (encoding === 'utf-16le') return Buffer.from(text, 'utf16le');
  if (encoding === 'utf-16be') return Buffer.from(text, 'utf16le').swap16();
  const latin = text.replace(/[^\0-\xff]/g, (c) =>
    WINDOWS_1252.includes(c) ? String.fromCharCode(0x80 + WINDOWS_1252.indexOf(c)) : c,
  );
  return /[^\0-\xff]/.test(latin) ? undefined : Buffer.from(latin, 'latin1');
}

/** A text with LF line ends, saved the way that `original` was: its encoding, byte-order mark and line ends. */
export function encodeLike(text: string, original: Buffer | undefined): Buffer {
  const detected = original && detectEncoding(original);
  if (!original || !detected) return Buffer.from(text);
  const { encoding, markLength } = detected;
  const lineEnd = /\r\n?|\n/.exec(decodeAs(original.subarray(markLength), encoding))?.[0] ?? '\n';
  const saved = text.replaceAll('\n', lineEnd);
  return Buffer.concat([original.subarray(0, markLength), encodeAs(saved, encoding) ?? Buffer.from(saved)]);
}
