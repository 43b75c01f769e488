import { groupBy, memoize } from '../base/collections.js';
import { joinInside } from '../base/paths.js';
import { peekText } from '../repo/lookup.js';
import type { Snapshot } from '../repo/snapshot.js';
import type { Site } from '../site/site.js';
import type { Workspace } from '../workspace/workspace.js';
import { parseAbsoluteUrl } from './absolute.js';
import { declaredAddresses } from './manifests.js';

/** Where on the web a site is published. */
export interface SiteAddress {
  host: string;
  /** The URL path at which the site's `origin` is served, with a slash at each end. */
  prefix: string;
  /** The folders of pages that one config publishes, such as docs and a blog. */
  sections: readonly [Site, ...Site[]];
  /** Whether the site itself gives the address. A manifest's home page may be some other site. */
  isCertain: boolean;
}

/** A manifest often gives one of these as its home page, and none serves a site built from the docs. */
const CODE_HOST = /^(?:github\.com|gitlab\.com|bitbucket\.org|docs\.rs|crates\.io|npmjs\.com|pypi\.org)$/;

/** The certain ones come first. */
export const siteAddresses: (workspace: Workspace) => Promise<SiteAddress[]> = memoize(
  async ({ snapshot, sites }: Workspace) => {
    const addresses: SiteAddress[] = [];
    for (const [site, ...others] of groupBy(
      sites,
      ({ home, generator }) => `${generator.name} ${home}`,
    ).values()) {
      if (!site) continue;
      const add = (written: string | undefined, isCertain: boolean): void => {
        const url = parseAbsoluteUrl(written ?? '');
        if (!url || CODE_HOST.test(url.host)) return;
        const prefix = url.path.replace(/\/?$/, '/');
        addresses.push({ host: url.host, prefix, sections: [site, ...others], isCertain });
      };
      add(site.address, true);
      // Only a CNAME that is published with the pages is surely theirs.
      const published = [site.root, ...site.publicFolders];
      for (const folder of new Set([...published, site.home, '']))
        add(await cnameIn(snapshot, folder, site), published.includes(folder));
      for (const website of (await declaredAddresses(snapshot)).websites) {
        add(website, false);
        // A manifest may name a page deep within a site that has a host to itself.
        const url = parseAbsoluteUrl(website);
        if (url && !/\.git(?:hub|lab)\.io$/.test(url.host)) add(url.origin + site.origin, false);
      }
    }
    return addresses.sort((a, b) => Number(b.isCertain) - Number(a.isCertain));
  },
);

async function cnameIn(snapshot: Snapshot, folder: string, { origin }: Site): Promise<string | undefined> {
  const host = (await peekText(snapshot, joinInside(folder, 'CNAME') ?? ''))?.trim();
  return host ? `https://${host}${origin}` : undefined;
}
