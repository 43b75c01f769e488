import { printable } from '../base/wording.js';

// A report quotes a pull request's own text, which must stay text wherever it is shown.

/** For HTML content and quoted attributes. */
export function escapeHtml(text: string): string {
  return printable(text).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** For a line or a table cell of GitHub's Markdown: no markup, no link, and nobody is notified. */
export function escapeMarkdown(text: string): string {
  return (
    printable(text)
      .trim()
      .replace(/[\\`*_[\]<>|~&$]|^[#+=-]|(?<=^\d+)[.)]/g, '\\$&')
      // GitHub finds mentions, references and addresses after it has parsed, so only a word joiner stops it.
      .replace(/@|#(?=\d)|:(?=\/\/|[\w+-]+:)|\bwww(?=\.)|\bGH(?=-\d)/gi, '$&\u2060')
  );
}

/** A code span that is safe in a table cell. */
export function codeSpan(text: string): string {
  const content = printable(text);
  // In a table no spelling of a code span keeps a backslash before a pipe.
  if (/[`|]/.test(content) || content.trim() !== content || content === '')
    return `<code>${escapeMarkdown(content)}</code>`;
  return `\`${content}\``;
}

/** A fenced code block that nothing in `text` can close. */
export function codeBlock(text: string, language = ''): string {
  const fence = (text.match(/`{3,}/g) ?? []).reduce(
    (a, run) => (run.length < a.length ? a : `${run}\``),
    '```',
  );
  return `${fence}${language}\n${text}\n${fence}`;
}

/** A repository path as part of a URL, inside the brackets of a Markdown link too. */
export function encodePath(path: string): string {
  return encodeURIComponent(Buffer.from(path).toString())
    .replaceAll('%2F', '/')
    .replace(/[()'*!~]/g, (character) => `%${character.charCodeAt(0).toString(16)}`);
}
