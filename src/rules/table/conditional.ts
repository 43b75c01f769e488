import type { output } from 'zod';
import { compileUserRegex } from '../../base/regex.js';
import { cellOf, filledCells, tablesUnder } from '../../markdown/tables.js';
import { defineRule, type Fields, type Rule } from '../rule.js';

const condition = ({ z, name, names, regex }: Fields) =>
  z.strictObject({
    column: name,
    notEmpty: z.boolean().optional(),
    equals: name.optional(),
    oneOf: names.optional(),
    matches: regex.optional(),
  });

export const conditional: Rule = defineRule({
  id: 'table/conditional',
  description: 'When one cell of a row meets a condition, another does too.',
  rationale:
    'Some cells matter only for some rows, as a date does for what is done. A condition has a `column` ' +
    'and any of `notEmpty`, `equals`, `oneOf` and `matches`, all of which must hold.',
  severity: 'error',
  recommended: false,
  options: (fields) =>
    fields.z.strictObject({
      when: condition(fields),
      then: condition(fields),
      section: fields.z.string().optional(),
    }),
  examples: {
    config:
      'rules:\n  table/conditional:\n    when: { column: Status, equals: done }\n    then: { column: Date, notEmpty: true }\n',
    failing: { files: { 'spec.md': '| Status | Date |\n| - | - |\n| done |  |\n' } },
    passing: { files: { 'spec.md': '| Status | Date |\n| - | - |\n| done | 2026-03-01 |\n' } },
  },

  scope: 'document',
  *check(document, _, { when, then, section }) {
    const [applies, holds] = [compile(when), compile(then)];
    for (const { table, row, text } of filledCells(tablesUnder(document, section), when.column)) {
      const cell = cellOf(table, row, then.column);
      const unmet = cell && applies(text) === undefined ? holds(cell.text) : undefined;
      if (unmet)
        yield {
          file: document.path,
          at: cell?.range,
          message: `${when.column} is "${text}", so ${then.column} must ${unmet}`,
        };
    }
  },
});

/** Gives what a text would have to do to meet the condition, or undefined when it does. */
function compile({
  notEmpty,
  equals,
  oneOf,
  matches,
}: output<ReturnType<typeof condition>>): (text: string) => string | undefined {
  const pattern = matches === undefined ? undefined : compileUserRegex(matches);
  return (text) => {
    if (notEmpty && text === '') return 'not be empty';
    if (equals !== undefined && text !== equals) return `be "${equals}"`;
    if (oneOf && !oneOf.includes(text)) return `be one of ${oneOf.join(', ')}`;
    return pattern && (text === '' || !pattern.test(text)) ? `match /${pattern.source}/` : undefined;
  };
}
