import { describeDefault, explainRule, formatExplanation, formatReference } from '../../authoring/explain.js';
import { formatJson } from '../../report/json.js';
import { alignColumns } from '../../report/text.js';
import { RULES } from '../../rules/index.js';
import type { Handler } from '../io.js';
import { wantsColour } from '../terminal.js';

export const run: Handler<{ format: 'text' | 'json' | 'markdown' }> = ([id], { format }, io) => {
  const list = (): string => {
    const rows = RULES.map((rule) => [rule.id, describeDefault(rule), rule.description]);
    return `${alignColumns([['Rule', 'Default', 'What must hold'], ...rows], { colour: wantsColour(io) }).join('\n')}\n`;
  };
  if (format === 'json')
    io.stdout.write(
      formatJson({
        version: 1,
        ...(id ? explainRule(id) : { rules: RULES.map((rule) => explainRule(rule.id)) }),
      }),
    );
  else
    io.stdout.write(
      id ? formatExplanation(explainRule(id)) : format === 'markdown' ? formatReference() : list(),
    );
  return Promise.resolve(0);
};
