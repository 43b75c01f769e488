import { commentAbove } from '../../code/comment-above.js';
import type { ManifestReader } from './manifest.js';

/** The variables of `.env.example`. One that is commented out is optional. Their values are examples, not defaults. */
export const envExample: ManifestReader = {
  matches: (path) =>
    /(?:^|\/)(?:\.?env[\w.]*\.(?:example|sample|template|dist)|(?:example|sample)\.env)$/.test(path),
  read: (text) =>
    [...text.matchAll(/^(?:# ?|export )?([A-Z][A-Z\d_]+)=/gm)].map(({ 1: name = '', index }) => ({
      kind: 'variable',
      name,
      offset: index,
      description: commentAbove(text, index) || undefined,
    })),
};
