import type { Dialect } from '../markdown/dialects.js';

/** A folder of pages that a generator publishes. */
export interface Site {
  generator: Generator;
  /** The folder of the generator's config. */
  home: string;
  /** The generator's config, unless the site is set by hand. */
  configFile?: string;
  /** The URL at which `origin` is published, where the config gives it. */
  address?: string;
  /** The folder of the pages. */
  root: string;
  /** The URL path of `root`, with a slash at each end. */
  base: string;
  /** The URL path of the whole site, from which `publicFolders` are served. Where it differs, `base` lies below. */
  origin: string;
  publicFolders: string[];
  /** Whether `a.md` is published as `a/`, which moves relative URLs one level down. */
  directoryUrls: boolean;
  /** Whether every URL below `base` comes from a file here. If not, a link to any other cannot be judged. */
  complete: boolean;
  /** Whether the config changes how headings become anchors, in a way that only running it would tell. */
  customSlugs: boolean;
  /** Folders that includes are relative to, where the generator has such a setting. */
  includeFolders: string[];
}

/** How one generator turns Markdown into a site. */
export interface Generator {
  name: string;
  dialect: Dialect;
  slug(text: string): string;
  /** What stands between a repeated slug and its number. */
  repeatSeparator: string;
  /** Whether `{#id}` after a heading names it. */
  explicitIds: boolean;
  /** The lower-case names, without extension, of pages that stand for their folder. */
  indexNames: readonly string[];
  /** The routes of a page, relative to the site's base, where they are not simply its path. */
  routes?(relativePath: string, frontmatter: Record<string, unknown>): string[];
  /** The include directives in a page's source. */
  includes?(text: string, path: string, site: Site): Include[];
  /** Matches a page whose anchors are partly made at build time. */
  generatedAnchors?: RegExp;
}

export interface Include {
  /** As written. */
  target: string;
  /** Where the file may be. The first that exists counts. */
  candidates: (string | undefined)[];
  /** Where `target` starts in the source. */
  offset: number;
  /** Whether the generator leaves the directive alone inside code. */
  inertInCode: boolean;
}
