import { getOrCreate, memoize } from '../base/collections.js';
import type { Document, Heading } from '../markdown/document.js';
import { isInCode, linesOf } from '../markdown/query.js';
import type { Site } from '../site/site.js';
import { githubSlug } from '../site/slugs.js';
import type { Workspace } from '../workspace/workspace.js';
import { partsOf } from './includes.js';

export interface Anchors {
  /** The anchor of each heading, in order. */
  headings: { anchor: string; heading: Heading }[];
  /** Every anchor, in lower case. */
  all: ReadonlySet<string>;
  /** Whether the build adds anchors that cannot be known from the source. */
  open: boolean;
}

const known = memoize<Workspace, Map<Site | undefined, Map<string, Promise<Anchors>>>>(() => new Map());

/** The anchors of a page as `site` renders it; with no site, as GitHub does. */
export function anchorsOf(workspace: Workspace, site: Site | undefined, page: string): Promise<Anchors> {
  const pages = getOrCreate(known(workspace), site, () => new Map<string, Promise<Anchors>>());
  return getOrCreate(pages, page, async () => {
    const parts = await partsOf(workspace, site, page);
    return readAnchors(await Promise.all(parts.map((part) => workspace.document(part))), site);
  });
}

export function hasAnchor({ all, open }: Anchors, fragment: string): boolean {
  // A text fragment (#:~:text=) is the browser's business.
  const wanted = fold(fragment.replace(/:~:.*/s, ''));
  return (
    open ||
    all.has(wanted) ||
    all.has(wanted.replace(/^user-content-/, '')) ||
    /^(?:|top|_top|readme|readme-ov-file|(?:user-content-)?fn(?:ref)?[-:\d].*)$/.test(wanted)
  );
}

function fold(anchor: string): string {
  return anchor.normalize().toLowerCase();
}

/** `{#id}`, also with other attributes, in Python-Markdown's and kramdown's `{: #id }`, and in an MDX comment. */
const EXPLICIT_ID = /\{(?::|\/\*)?\s*(?:[^{}#\n]{0,200}\s)?#([^\s{}*]+)[^{}\n]{0,200}\}/g;
const TRAILING_ATTRIBUTES = /\s*\{:?\s*(?:[#.]|[\w-]+=)[^{}]*\}$/;

function readAnchors(parts: readonly Document[], site: Site | undefined): Anchors {
  const generator = site?.generator;
  const slug = (text: string): string => (generator ? generator.slug(text) : githubSlug(text));
  const repeats = new Map<string, number>();
  const numbered = (base: string): string => {
    let anchor = base;
    while (repeats.has(anchor) || (anchor === '' && generator?.repeatSeparator === '_')) {
      repeats.set(base, (repeats.get(base) ?? 0) + 1);
      anchor = `${base}${generator?.repeatSeparator ?? '-'}${repeats.get(base) ?? 0}`;
    }
    repeats.set(anchor, 0);
    return anchor;
  };

  const headings: Anchors['headings'] = [];
  const others: string[] = [];
  for (const part of parts) {
    const explicit = generator?.explicitIds ? explicitIds(part) : [];
    const idByLine = new Map(explicit.map(({ line, id }) => [line, id]));
    for (const { id } of explicit) others.push(id);
    for (const { text } of part.anchors) others.push(text);
    for (const heading of part.headings) {
      const text = generator?.explicitIds ? heading.text.replace(TRAILING_ATTRIBUTES, '') : heading.text;
      headings.push({ heading, anchor: idByLine.get(heading.range.line) ?? numbered(slug(text)) });
      // Renderers differ on the space beside an image, and on whether :emoji: is text.
      if (heading.untrimmed !== heading.text) others.push(slug(heading.untrimmed));
      if (/:[\w+-]+:/.test(text)) others.push(slug(text.replace(/:[\w+-]+:/g, '')));
      if (site?.customSlugs)
        others.push(githubSlug(text), githubSlug(text).replace(/-+/g, '-').replace(/^-|-$/g, ''));
      // A plugin may resolve a reference that has no definition in the page.
      if (site && text.includes('][')) others.push(slug(text.replace(/\]\[[^\]]*\]/g, '')));
    }
    for (const [, title = ''] of site?.customSlugs ? part.text.matchAll(/<[A-Z]\w* title="([^"\n]*)"/g) : [])
      others.push(slug(title));
    if (generator?.dialect === 'mkdocs') {
      for (const [, title = ''] of part.text.matchAll(/^[ \t]*===[!+]* +"(.*)"/gm)) others.push(slug(title));
    }
  }
  return {
    headings,
    all: new Set([...headings.map(({ anchor }) => anchor), ...others].map(fold)),
    open: parts.some(({ text }) => generator?.generatedAnchors?.test(text)),
  };
}

function explicitIds(document: Document): { id: string; line: number }[] {
  return [...document.text.matchAll(EXPLICIT_ID)].flatMap(({ 0: whole, 1: id = '', index }) => {
    const range = linesOf(document).rangeAt(index, index + whole.length);
    return isInCode(document, range) ? [] : [{ id: id.replace(/\\(?=\W|_)/g, ''), line: range.line }];
  });
}
