import { entriesOf, entryOf, stringOf, type Expression } from '../../code/expression.js';
import type { Source } from '../../code/source.js';
import { fieldOf, type Node } from '../../code/tree-sitter.js';
import type { Offer } from '../item.js';
import { factsIn, flagOffer, mappingsWith, namesOf, type Framework } from './framework.js';
import { tableFlag } from './yargs.js';

/** Signs that a file's tables describe a command line. */
const COMMAND_LINE =
  /\b(?:parseArgs|meow|minimist|argv|cliName|cliCategory|shortFlag|defineCommand)\b|\b(?:alias|short): ['"]\w['"]/;

/**
 * Flags and options that are data: `parseArgs({ options: { cone: { type: 'string' } } })`, meow's `flags`, `arg`'s
 * `{ '--cone': Number }`, a JSON Schema written as an object, and a project's own table of either kind.
 */
export const optionTable: Framework = {
  languages: ['javascript', 'python'],
  read: (source) => [...dashedKeys(source), ...rows(source)],
};

function dashedKeys(source: Source): Offer[] {
  return mappingsWith(source, /(?<=['"])--[a-z][\w-]*['"]\s*:/g)
    .filter(() => /\barg\(|argv|args\b/.test(source.text) && !/\.[jt]sx$/.test(source.path))
    .flatMap(entriesOf)
    .filter(({ key, value }) => key.startsWith('--') && stringOf(value) === undefined)
    .flatMap(({ key, value, offset }) => flagOffer([key], { ...factsIn(value), offset }));
}

function rows(source: Source): Offer[] {
  const isCommandLine = COMMAND_LINE.test(source.text) || /(?:^|[/._-])cli[/._-]/.test(source.path);
  const settings = new Set(
    mappingsWith(source, /\btype(?=['"]?:)/g).filter(
      (row) =>
        entryOf(row, 'description', 'describe', 'default', 'choices') ?? (isCommandLine && isPlainType(row)),
    ),
  );
  if (settings.size === 0) return [];

  const keyed = source.declarations.flatMap((declaration): Offer[] => {
    const { name, offset, node, owners } = declaration;
    const row = node.type === 'pair' ? source.valueOf(declaration) : undefined;
    if (!row || !settings.has(row) || isForYargs(node)) return [];
    const isSchema = owners.includes('properties');
    const above = isSchema
      ? owners.slice(owners.indexOf('properties')).filter((key) => key !== 'properties')
      : [];
    const option: Offer = { ...factsIn(row), kind: 'option', name, owners: above, offset };
    if (!isCommandLine || isSchema) return [option];
    // A key that is no identifier is only ever typed as a flag.
    return [...(/[A-Z]/.test(name) || !name.includes('-') ? [option] : []), ...tableFlag(name, row, offset)];
  });
  const listed = [...settings].flatMap((row) =>
    flagOffer(namesOf(entryOf(row, 'name', 'flag', 'flags')), { ...factsIn(row), offset: row.offset }),
  );
  return [...keyed, ...listed];
}

/** A row of `.options({ … })`, which has its own reader. */
function isForYargs(row: Node): boolean {
  const callee = fieldOf(row.parent?.parent?.parent, 'function');
  return /^options?$/.test(fieldOf(callee, 'property')?.text ?? '');
}

function isPlainType(row: Expression): boolean {
  return /^(?:string|boolean|number)$/.test(stringOf(entryOf(row, 'type')) ?? '');
}
