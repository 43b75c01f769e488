import { textsIn } from '../base/collections.js';
import { folderOf, joinInside, nameOf, withoutExtension } from '../base/paths.js';
import type { SiteSetting } from '../config/schema.js';
import { docusaurusIncludes, mdbookIncludes, mkdocsIncludes, vitepressIncludes } from './includes.js';
import type { Generator } from './site.js';
import { githubSlug, mdbookSlug, pythonMarkdownSlug, vitepressSlug } from './slugs.js';

type Frontmatter = Record<string, unknown>;

/** A slug is relative to the page's folder, unless it starts with a slash. */
function besidePage(path: string, slug: string): string {
  return joinInside(slug.startsWith('/') ? '' : folderOf(path), slug) ?? '';
}

function docusaurusRoutes(path: string, frontmatter: Frontmatter): string[] {
  // "01-intro" loses its number, but dates and versions such as "2024-01" and "1.2" keep theirs.
  const page = withoutExtension(path).replace(/(?<=^|\/)(?!\d+[-_.]\d)\d+\s*[-_.]+\s*(?=[^-_./\s])/g, '');
  const [slug] = textsIn(frontmatter.slug);
  if (slug !== undefined) return [besidePage(page, slug)];
  const name = nameOf(page).toLowerCase();
  if (['index', 'readme', nameOf(folderOf(page)).toLowerCase()].includes(name)) return [folderOf(page)];
  return [besidePage(page, textsIn(frontmatter.id)[0] ?? nameOf(page))];
}

function starlightRoutes(path: string, frontmatter: Frontmatter): string[] {
  return [textsIn(frontmatter.slug)[0] ?? withoutExtension(path).split('/').map(githubSlug).join('/')];
}

function hugoRoutes(path: string, frontmatter: Frontmatter): string[] {
  const page = withoutExtension(path).replace(/(?:^|\/)_?index$/, '');
  const own = textsIn(frontmatter.url)[0] ?? besidePage(page, textsIn(frontmatter.slug)[0] ?? nameOf(page));
  return [
    own.toLowerCase().replaceAll(' ', '-'),
    own,
    ...textsIn(frontmatter.aliases).map((alias) => besidePage(page, alias)),
  ];
}

function jekyllRoutes(path: string, frontmatter: Frontmatter): string[] {
  // A collection's folder starts with an underscore that its URL does not have.
  const own =
    textsIn(frontmatter.permalink)[0] ?? withoutExtension(path).replace(/(?<=^|\/)_(?=[^/]*\/)/, '');
  return [own, ...textsIn(frontmatter.redirect_from)];
}

const COMMON = {
  dialect: 'gfm',
  slug: githubSlug,
  repeatSeparator: '-',
  explicitIds: true,
  indexNames: ['index', 'readme'],
} as const satisfies Partial<Generator>;

export const GENERATORS: Record<SiteSetting['generator'], Generator> = {
  mkdocs: {
    ...COMMON,
    name: 'MkDocs',
    dialect: 'mkdocs',
    slug: pythonMarkdownSlug,
    repeatSeparator: '_',
    includes: mkdocsIncludes,
    // mkdocstrings, macros and include plugins.
    generatedAnchors: /^[ \t]*(?:::: *\S|\{\{.*\}\}[ \t]*$|\{%-?\s*include|\{!)/m,
  },
  docusaurus: {
    ...COMMON,
    name: 'Docusaurus',
    dialect: 'mdx',
    routes: docusaurusRoutes,
    includes: docusaurusIncludes,
  },
  vitepress: {
    ...COMMON,
    name: 'VitePress',
    slug: vitepressSlug,
    indexNames: ['index'],
    includes: vitepressIncludes,
  },
  mdbook: { ...COMMON, name: 'mdBook', slug: mdbookSlug, includes: mdbookIncludes },
  starlight: { ...COMMON, name: 'Starlight', routes: starlightRoutes },
  hugo: {
    ...COMMON,
    name: 'Hugo',
    indexNames: ['index', '_index'],
    routes: hugoRoutes,
    generatedAnchors: /^\{\{[<%] *(?:include|readfile)/im,
  },
  jekyll: { ...COMMON, name: 'Jekyll', routes: jekyllRoutes, generatedAnchors: /^\{%-? *include/m },
  other: {
    ...COMMON,
    name: 'documentation',
    indexNames: ['index', '_index', 'readme'],
    routes: (path, { slug, permalink }) => [
      withoutExtension(path),
      ...textsIn([slug, permalink]).map((route) => besidePage(path, route)),
    ],
  },
};
