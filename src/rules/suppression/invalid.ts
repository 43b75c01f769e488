import { suggest } from '../../base/nearest.js';
import { covers, DIRECTIVES, maySuppress, suppressionsOf } from '../../markdown/suppressions.js';
import { defineRule, type Rule } from '../rule.js';

const example = (id: string): Record<string, string> => ({
  'README.md': `<!-- docgate-disable-next-line ${id} -- built at release -->\n[Reference](api.html)\n`,
});

export const invalidSuppression: Rule = defineRule({
  id: 'suppression/invalid',
  description: 'A suppression comment names a directive and rules that exist.',
  rationale: 'A mistyped suppression does nothing, and its author is left wondering why.',
  severity: 'warning',
  recommended: true,
  examples: {
    failing: { files: example('link/missing-taget') },
    passing: { files: example('link/missing-target') },
  },

  scope: 'document',
  mayApply: maySuppress,
  async *check(document, context) {
    const ruleIds = await context.ruleIds();
    const { suppressions, unknown } = suppressionsOf(document);
    for (const { word, range } of unknown) {
      yield {
        file: document.path,
        at: range,
        message: `${word} is not a directive`,
        hint: suggest(word, DIRECTIVES),
      };
    }
    for (const { rule, range } of suppressions) {
      if (ruleIds.some((id) => covers(rule, id))) continue;
      yield {
        file: document.path,
        at: range,
        message: `${rule} is not a rule`,
        hint: suggest(rule, ruleIds),
      };
    }
  },
});
