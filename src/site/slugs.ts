import { slug } from 'github-slugger';

export function githubSlug(text: string): string {
  // The library's own pattern is slow to compile and to run, and most headings are ASCII.
  if (/[^ -~]/.test(text)) return slug(text);
  return text
    .toLowerCase()
    .replace(/[^\w -]/g, '')
    .replace(/ /g, '-');
}

/** As `markdown.extensions.toc.slugify` of Python-Markdown. */
export function pythonMarkdownSlug(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/[^\w\s-]/g, '')
    .trim()
    .toLowerCase()
    .replace(/[-\s]+/g, '-');
}

/** As `slugify` of @mdit-vue/shared, which VitePress uses: ASCII punctuation and curly quotes part words. */
export function vitepressSlug(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/[\u0300-\u036f\p{Cc}]/gu, '')
    .split(/[\s!-/:-@[-`{-~“”‘’]+/)
    .filter(Boolean)
    .join('-')
    .replace(/^\d/, '_$&')
    .toLowerCase();
}

/** As `normalize_id` of mdBook. */
export function mdbookSlug(text: string): string {
  return text
    .replace(/[^\p{Alphabetic}\p{N}\s_-]/gu, '')
    .replace(/\s/g, '-')
    .toLowerCase();
}
