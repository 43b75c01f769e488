import { folderOf, joinInside } from '../base/paths.js';
import type { SiteSetting } from '../config/schema.js';
import { GENERATORS } from './generators.js';
import type { Site } from './site.js';

// A generator's config is often a program, and is never run: the few settings that matter are read off its text.

type Detector = (config: { text: string; home: string; hasFolder: (path: string) => boolean }) => Site[];

function createSite(
  generator: SiteSetting['generator'],
  home: string,
  root: string | undefined,
  rest: Partial<Site>,
): Site[] {
  if (root === undefined) return [];
  const defaults = { base: '/', origin: '/', directoryUrls: false, complete: true, customSlugs: false };
  return [
    {
      generator: GENERATORS[generator],
      home,
      root,
      ...defaults,
      publicFolders: [],
      includeFolders: [],
      ...rest,
    },
  ];
}

function urlPath(...parts: (string | undefined)[]): string {
  return `/${parts.join('/')}/`.replace(/\/+/g, '/');
}

function inside(home: string, ...folders: string[]): string[] {
  return folders.flatMap((folder) => joinInside(home, folder) ?? []);
}

/** The value of `key: 'value'` in JavaScript or `key = "value"` in TOML. */
function quoted(text: string, key: string): string | undefined {
  return new RegExp(`(?<![\\w-])${key}["']?\\s*[:=]\\s*["'\`]([^"'\`\\n$]*)["'\`]`).exec(text)?.[1];
}

/** Line comments, which often hold settings that are switched off. */
function withoutComments(text: string): string {
  return text.replace(/^[ \t]*(?:\/\/|#).*/gm, '');
}

const mkdocs: Detector = ({ text: source, home }) => {
  const text = withoutComments(source);
  const setting = (key: string): string | undefined =>
    new RegExp(`^${key}:[ \\t]*["']?([^"'\\s#]+)`, 'm').exec(text)?.[1];
  const base = urlPath(setting('site_url')?.replace(/^(?:\w+:\/\/[^/]*|!.*)/, ''));
  const basePaths =
    /base_path:((?:.*)(?:\n\s+- [^:\n]+(?=\n|$))*)/.exec(text)?.[1]?.match(/(?<![\w!$])[\w.][\w./-]*/g) ?? [];
  const root = joinInside(home, setting('docs_dir') ?? 'docs');
  return createSite('mkdocs', home, root, {
    base,
    origin: base,
    address: setting('site_url'),
    directoryUrls: !/^false$/i.test(setting('use_directory_urls') ?? ''),
    complete: !/^hooks:|gen-files|redirects|monorepo|multirepo|i18n|- blog|api-autonav/m.test(text),
    customSlugs: /^\s+(?:slugify|separator):|^INHERIT:/m.test(text),
    includeFolders: text.includes('snippets') ? [...inside(home, ...basePaths, '.'), root ?? home] : [],
  });
};

/** The settings around `baseUrl`, as far as the nearest bracket on each side. */
const BESIDE_BASE_URL = /(?<=[{}[\]])[^{}[\]]*\bbaseUrl\s*[:,][^{}[\]]*/;

const docusaurus: Detector = ({ text: source, home, hasFolder }) => {
  const text = withoutComments(source);
  const origin = urlPath(quoted(text, 'baseUrl'));
  // Links in the navigation and the footer have a `url` too, so the site's is the one beside `baseUrl`.
  const url = quoted(BESIDE_BASE_URL.exec(text)?.[0] ?? '', 'url');
  const staticFolders = /staticDirectories:\s*\[([^\]]*)/
    .exec(text)?.[1]
    ?.match(/(?<=["'])[\w./-]+(?=["'])/g) ?? ['static'];
  const section = (folder: string, route: string, complete: boolean): Site[] =>
    createSite('docusaurus', home, joinInside(home, folder), {
      base: urlPath(origin, route),
      origin,
      address: url && url.replace(/\/$/, '') + origin,
      publicFolders: inside(home, ...staticFolders),
      complete,
    });

  const options = (opening: RegExp): string[] =>
    [...text.matchAll(opening)].map((match) => ownKeys(text, match.index + match[0].length));
  const presets = options(/\bdocs:\s*(?:\/\*.*?\*\/\s*\(?)?\{/g);
  const plugins = options(/content-docs["'],[^{\]]*(?:\{import[^}]*\}[^{\]]*)?\{/g);
  const docs = [presets.find((keys) => /path|sidebar/i.test(keys)) ?? '', ...plugins].flatMap((keys) => {
    const route = quoted(keys, 'routeBasePath') ?? 'docs';
    // Redirects, and docs at the site's root, share their URLs with pages that come from no file.
    return section(
      quoted(keys, 'path') ?? 'docs',
      route,
      urlPath(route) !== '/' && !text.includes('client-redirects'),
    );
  });
  const others = [
    section('blog', 'blog', false),
    section('src/pages', '', false),
    section('i18n', 'i18n', false),
  ];
  return [...docs, ...others.flat()].filter((site) => hasFolder(site.root));
};

/** The text of an object literal that opens before `start`, without the objects inside it. */
function ownKeys(text: string, start: number): string {
  let keys = '';
  for (let at = start, depth = 0; at < text.length && depth >= 0; at++) {
    depth += text[at] === '{' ? 1 : text[at] === '}' ? -1 : 0;
    if (depth === 0) keys += text.charAt(at);
  }
  return keys;
}

/** The sitemap's `hostname`, which may or may not end in the site's `base`. */
function vitepressAddress(text: string): string | undefined {
  const hostname = quoted(/\bsitemap:\s*\{[^}]*/.exec(text)?.[0] ?? '', 'hostname');
  if (hostname === undefined || /\/\/[^/]+\/./.test(hostname)) return hostname;
  // Sidebars have a `base` too.
  return hostname.replace(/\/$/, '') + urlPath(quoted(text.split('themeConfig')[0] ?? '', 'base'));
}

const vitepress: Detector = ({ text: source, home }) => {
  const text = withoutComments(source);
  const root = joinInside(home, quoted(text, 'srcDir') ?? '.');
  return createSite('vitepress', home, root, {
    address: vitepressAddress(text),
    // Links in pages leave out the configured base.
    publicFolders: inside(root ?? home, 'public'),
    complete: !/\brewrites\b/.test(text),
    customSlugs: /\bslugify\b/.test(text),
  });
};

const mdbook: Detector = ({ text: source, home }) => {
  const text = withoutComments(source);
  const cname = quoted(text, 'cname');
  return createSite('mdbook', home, joinInside(home, quoted(text, 'src') ?? 'src'), {
    address: cname && `https://${cname}${urlPath(quoted(text, 'site-url')?.replace(/^\w+:\/\/[^/]*/, ''))}`,
    complete: !text.includes('output.html.redirect'),
  });
};

/** A table of contents, Mintlify's for one, shows that some generator publishes the folder. */
const unknown: Detector = ({ text, home }) =>
  /"navigation"|^\s*-? *\w+:/m.test(text)
    ? createSite('other', home, home, { publicFolders: [home], complete: false, customSlugs: true })
    : [];

/** In the order of the groups of `SITE_CONFIG` in detect.ts. */
export const DETECTORS: readonly Detector[] = [mkdocs, docusaurus, vitepress, mdbook, unknown];

export function fromSetting({ generator, root: typed, base, public: publicFolders }: SiteSetting): Site {
  const root = joinInside(typed.replaceAll('\\', '/')) ?? typed;
  const home =
    generator === 'starlight' ? root.replace(/(?:^|\/)src\/content\/docs(?:\/.*)?$/, '') : folderOf(root);
  const usual =
    generator === 'hugo' || generator === 'docusaurus'
      ? inside(home, 'static')
      : [...inside(home, 'public'), ...inside(root, 'public')];
  const [site] = createSite(generator, home, root, {
    base: urlPath(base),
    publicFolders: publicFolders ? inside('', ...publicFolders) : usual,
    directoryUrls: ['mkdocs', 'starlight', 'hugo'].includes(generator),
    includeFolders: [home],
  });
  return site as Site;
}
