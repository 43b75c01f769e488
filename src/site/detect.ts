import { memoize } from '../base/collections.js';
import { isWithin } from '../base/paths.js';
import type { SiteSetting } from '../config/schema.js';
import { foldersOf, peekText } from '../repo/lookup.js';
import type { Snapshot } from '../repo/snapshot.js';
import { DETECTORS, fromSetting } from './configs.js';
import type { Site } from './site.js';

const SITE_CONFIG =
  /(?:^|\/)(?:(mkdocs(?:[.-][\w.-]+)?\.ya?ml)|(docusaurus\.config\.[cm]?[jt]s)|(\.vitepress\/config(?:\/index)?\.[cm]?[jt]s)|(book\.toml)|((?:docs|mint)\.json|(?<=docs\/)(?:navigation|_?toc)\.ya?ml))$/;

const configsOf = memoize((snapshot: Snapshot) =>
  [...snapshot.entries.keys()].filter((path) => SITE_CONFIG.test(path)).sort(),
);

/** The sites of a snapshot. Where one lies inside another it comes first, and one set by hand beats one found. */
export async function detectSites(snapshot: Snapshot, settings: readonly SiteSetting[]): Promise<Site[]> {
  const hasFolder = (path: string): boolean => foldersOf(snapshot).has(path);
  const found = await Promise.all(
    configsOf(snapshot).map(async (path) => {
      const [, ...names] = SITE_CONFIG.exec(path) ?? [];
      const kind = names.findIndex(Boolean);
      const home = path.slice(0, -(names[kind] ?? '').length).replace(/\/$/, '');
      const sites =
        DETECTORS[kind]?.({ text: (await peekText(snapshot, path)) ?? '', home, hasFolder }) ?? [];
      return sites.map((site) => ({ ...site, configFile: path }));
    }),
  );
  return [...settings.map(fromSetting), ...found.flat()].sort((a, b) => b.root.length - a.root.length);
}

export function siteOf(sites: readonly Site[], path: string): Site | undefined {
  return sites.find((site) => isWithin(path, site.root));
}
