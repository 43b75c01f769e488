import type { KeyPath } from '../../base/data.js';
import type { ChangeContext, Problem } from '../rule.js';

export const APPROVAL =
  'Like every `policy/` rule it has the severity that the base gives it, and no comment suppresses it. The ' +
  '`docs-reviewed` label, which only a maintainer can add, makes it a notice.';

/** A finding at a key of the head's config, or at `place`. */
export function loosening(
  { policy, workspace, waivers }: ChangeContext,
  where: KeyPath | Pick<Problem, 'file' | 'at'>,
  message: string,
): Problem {
  const { loaded, config } = policy?.after.workspace ?? workspace;
  const { label } = (policy?.before.workspace ?? workspace).config.impact;
  const approved = label === config.impact.label && waivers.some(({ source }) => source === 'label');
  const place = 'file' in where ? undefined : loaded.locate(where);
  return {
    ...(place ? { file: place.file, at: place.line } : (where as Pick<Problem, 'file' | 'at'>)),
    message,
    hint: approved ? undefined : `If that is meant, a maintainer can approve it with the ${label} label`,
    severity: approved ? 'notice' : undefined,
  };
}
