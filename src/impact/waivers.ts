import { compileGlob } from '../base/glob.js';
import type { CommitMessage } from '../repo/repository.js';

/** Someone's word that a doc is still right after a change. */
export interface Waiver {
  /** A path or a pattern. A label waives `**`. */
  doc: string;
  reason: string;
  /** Where it was said: "label", "pull request" or a commit's short id. */
  source: string;
}

/** What a pull request says beside its commits. */
export interface Review {
  labels: readonly string[];
  body: string;
}

const TRAILER =
  /^[ \t]*(?:[-*+][ \t]+)?(?:\*\*)?Docs-Reviewed:(?:\*\*)?[ \t]*(?:`([^`\n]+)`|"([^"\n]+)"|(\S+))(.*)/gim;

/** The `Docs-Reviewed: <doc> <reason>` lines of a text. `reason` is '' where none was given. */
export function parseWaivers(text: string, source: string): Waiver[] {
  return [...text.matchAll(TRAILER)].map(([, ticked, quoted, bare = '', rest = '']) => ({
    doc: ticked ?? quoted ?? bare.replace(/[,:;]$/, ''),
    reason: rest.replace(/^[\s,:;–—-]+/, '').trim(),
    source,
  }));
}

export function collectWaivers(
  commits: readonly CommitMessage[],
  review: Review | undefined,
  label: string,
): Waiver[] {
  // Pull request templates explain the trailer in comments and code blocks, and that must not waive anything.
  const body = review?.body.replace(/<!--.*?(?:-->|$)|```.*?(?:```|$)/gs, '') ?? '';
  const labelled = review?.labels.some((name) => name.toLowerCase() === label.toLowerCase());
  return [
    ...parseWaivers(body, 'pull request'),
    ...commits.flatMap(({ commit, message }) => parseWaivers(message, commit.slice(0, 7))),
    ...(labelled ? [{ doc: '**', reason: `labelled ${label}`, source: 'label' }] : []),
  ];
}

export function names(waiver: Waiver, doc: string): boolean {
  try {
    const glob = compileGlob(waiver.doc.replace(/#.*/, ''));
    return !glob.negated && glob.matches(doc);
  } catch {
    // A pattern past the limits waives nothing, and is reported as unused.
    return false;
  }
}

/** A waiver counts only with its reason. */
export function waiverFor(waivers: readonly Waiver[], doc: string): Waiver | undefined {
  return waivers.find((waiver) => waiver.reason !== '' && names(waiver, doc));
}
