import { groupBy } from '../../base/collections.js';
import type { Source } from '../../code/source.js';
import { fieldOf, type Node } from '../../code/tree-sitter.js';
import { flagOffer, type Framework } from './framework.js';

/** A flag that is all of a string, or a pattern of a shell's `case`. */
const CANDIDATE = /-(?<=["'\s|]-)-?[a-z][\w-]*(?==?["']|(?:=\*)? ?[|)])/gi;
/** Nodes between a string and what tests it: the list in `arg in ("-a", "--all")`. */
const GROUPING =
  /string|^(?:tuple|list|set|array|expression_list|or_pattern|union_pattern|constant_pattern|pattern|arguments?|argument_list|word|extglob_pattern|concatenation)$/;
const BRANCH =
  /^(?:switch_case|expression_case|switch_label|switch_section|case_statement|case_item|case_pattern|match_pattern|when)$/;
const TESTING_CALL = /(?:includes|indexOf|has|contains|starts?_?with|prefix|equals|strn?cmp|optString)\??$/i;

/**
 * Flags that a program parses by hand: what it compares an argument with. One that it only passes on to another
 * program is in no comparison.
 */
export const argumentLoop: Framework = {
  read(source) {
    const found = [...source.text.matchAll(CANDIDATE)].flatMap(({ 0: flag, index: offset }) => {
      const test = testAround(source, offset);
      return test ? { flag, offset, test: test.id } : [];
    });
    return [...groupBy(found, ({ test }) => test).values()].flatMap((group) => {
      const flags = group.map(({ flag }) => flag);
      // Long flags in one branch need not be aliases: it may handle several alike.
      const longs = group.filter(({ flag }) => flag.startsWith('--'));
      return longs.flatMap(({ flag, offset }) =>
        flagOffer([flag, ...(longs.length === 1 ? flags.filter((other) => other !== flag) : [])], {
          offset,
          isInferred: true,
        }),
      );
    });
  },
};

function testAround({ root }: Source, offset: number): Node | undefined {
  let node = root.namedDescendantForIndex(offset, offset + 1);
  while (node && GROUPING.test(node.type)) node = node.parent;
  if (!node) return undefined;
  const isTest =
    BRANCH.test(node.type) ||
    node.type === 'comparison_operator' ||
    (node.type.startsWith('binary') && /^[=!]?==?$/.test(fieldOf(node, 'operator')?.text ?? '')) ||
    TESTING_CALL.test(fieldOf(node, 'function', 'method', 'name')?.text ?? '');
  return isTest ? node : undefined;
}
