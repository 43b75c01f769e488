import { linksReachedBy } from '../../links/reach.js';
import { repairAnchor } from '../../links/repair.js';
import { mayHaveBrokenLinks } from '../../links/screen.js';
import { brokenLinks } from '../../links/verify.js';
import { defineRule, type Rule } from '../rule.js';
import { replaceUrl } from './fix.js';

export const missingAnchor: Rule = defineRule({
  id: 'link/missing-anchor',
  description: 'The fragment of a link names a heading or an HTML id of its page.',
  rationale:
    'Rewording a heading changes its anchor, and links to it then land silently at the top of the page. ' +
    'Anchors are made as GitHub makes them, or as the site generator does. Letter case is ignored.',
  severity: 'error',
  recommended: true,
  examples: {
    failing: { files: { 'README.md': 'See [setup](#setup).\n\n## Getting started\n' } },
    passing: { files: { 'README.md': 'See [setup](#getting-started).\n\n## Getting started\n' } },
  },

  scope: 'document',
  mayApply: mayHaveBrokenLinks,
  reaches: linksReachedBy,
  async *check(document, { workspace, comparison }) {
    for (const link of await brokenLinks(workspace, document)) {
      if (link.missing !== 'anchor') continue;
      const { hint, cause, url } = await repairAnchor(workspace, document.path, link, comparison);
      yield {
        file: document.path,
        at: link.range,
        message: `${link.path} has no anchor #${link.url.fragment}`,
        hint,
        cause,
        fix: replaceUrl(document, link, url),
      };
    }
  },
});
