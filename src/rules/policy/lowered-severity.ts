import { groupBy, toArray, valueAt } from '../../base/collections.js';
import { listSome } from '../../base/wording.js';
import { settingsOf } from '../../config/exceptions.js';
import { SEVERITIES } from '../../config/levels.js';
import { defineRule, type Rule, type Step } from '../rule.js';
import { APPROVAL, loosening } from './loosening.js';

const LEVELS = [...SEVERITIES, 'off'] as const;
const OFF = LEVELS.indexOf('off');

/** Options that list what a rule lets through. */
const EXEMPTING = ['ignore', 'exclude', 'entryPoints'];

const levelAt = (steps: readonly Step[], path: string): number =>
  Math.min(OFF, ...steps.map((step) => LEVELS.indexOf(step.severityFor(path) ?? 'off')));

export const loweredSeverity: Rule = defineRule({
  id: 'policy/lowered-severity',
  description: 'A change does not lower or switch off a rule unseen.',
  rationale: `The quickest way past a gate is to edit it. This compares what each rule comes to for each file, however that was brought about: in \`rules\`, \`overrides\`, a profile or an extended config. ${APPROVAL}`,
  severity: 'warning',
  recommended: true,
  examples: {
    failing: {
      before: { '.docgate.yml': 'rules: {}\n' },
      files: { '.docgate.yml': 'rules:\n  link/missing-anchor: off\n', 'README.md': '# Widget\n' },
    },
    passing: {
      before: { '.docgate.yml': 'rules: {}\n' },
      files: { '.docgate.yml': 'rules:\n  stale/name: error\n', 'README.md': '# Widget\n' },
    },
  },

  scope: 'change',
  *check(context) {
    if (!context.policy) return;
    const { before, after } = context.policy;
    const { documents, loaded } = after.workspace;
    const paths = [...new Set([...documents, ...context.comparison.change.files.map(({ path }) => path)])];
    const stepsNow = groupBy(after.steps, ({ rule }) => rule.id);
    const written = loaded.layers.flatMap(settingsOf);

    for (const [id, then] of groupBy(before.steps, ({ rule }) => rule.id)) {
      const now = stepsNow.get(id) ?? [];
      const setting = written.findLast(({ rule, options }) => rule === id && options.severity !== 'error');
      const place = setting?.place();
      const where = place ? { file: place.file, at: place.line } : ['rules', id];

      const judged = (then[0]?.rule.scope === 'document' ? documents : paths).filter(
        (path) => levelAt(then, path) < OFF,
      );
      const lowered = judged.filter((path) => levelAt(now, path) > levelAt(then, path));
      const [first] = lowered;
      if (first !== undefined) {
        const { reason, until } = setting?.options ?? {};
        const details = [
          lowered.length < judged.length && ` for ${listSome(lowered)}`,
          until && ` until ${until}`,
          reason && `: ${reason}`,
        ];
        const levels = `from ${LEVELS[levelAt(then, first)] ?? ''} to ${LEVELS[levelAt(now, first)] ?? ''}`;
        yield loosening(context, where, `${id} is lowered ${levels}${details.filter(Boolean).join('')}`);
      }

      const exempt = (steps: readonly Step[]): string[] =>
        steps.flatMap(({ options }) =>
          EXEMPTING.flatMap((key) => toArray(valueAt(options, [key]) ?? []).map(String)),
        );
      const added = exempt(now).filter((pattern) => !exempt(then).includes(pattern));
      if (added.length > 0) yield loosening(context, where, `${id} now lets ${listSome(added)} through`);
    }
  },
});
