import { extensionOf } from '../base/paths.js';
import { withoutComments } from './comments.js';
import type { SymbolKind } from './grammars.js';
import { isCompound } from './spelling.js';
import { symbolsOf, type CodeSymbol } from './symbols.js';
import { parseCode, type Syntax } from './syntax.js';

/** A name that a source file gives to its users. `option` is one that they set or compare by its text. */
export interface Definition {
  name: string;
  kind: SymbolKind | 'option' | 'flag' | 'variable';
  offset: number;
  /** For a parameter: its function, and whether a caller outside may pass it by name. */
  owner?: string;
  byName?: boolean;
}

const Q = '["\'`]';
const FLAG = String.raw`--[a-z\d](?:[\w-]*[a-z\d])?`;

/** Each captures the name. A flag that is merely passed to another program matches none of them. */
const BY_CONTEXT: readonly (readonly [Definition['kind'], RegExp])[] = [
  [
    'flag',
    new RegExp(
      String.raw`(?:(?:option|argument|flag|arg|\.on|includes|indexOf|contains|starts_?with|prefix|equals|optString)\w*\s*[([]\s*(?:[\w.]+,\s*)?|\bcase\s+|[=!]==?\s*|\b(?:flags?|names?|long)\s*[:=]\s*[{[]?\s*)(?:${Q}[\w\s-]{1,40}${Q}\s*,\s*){0,4}${Q}(?:-\w,? +)?(${FLAG})`,
      'dgi',
    ),
  ],
  ['flag', new RegExp(String.raw`${Q}(${FLAG})=?${Q}\s*(?::|=>|[=!]=|in\s+(?:sys\.)?arg)`, 'dg')],
  // A branch of a shell's `case`, and a line of usage text.
  ['flag', new RegExp(String.raw`^[ \t]*(?:-\w ?[|,] ?)?(${FLAG})(?:=\*)?(?:\)|\|| {2,}[A-Za-z])`, 'dgm')],
  [
    'variable',
    new RegExp(
      String.raw`(?:\benv\.|(?:\benv|environ|getenv|lookupenv|getenvironmentvariable|env::var(?:_os)?)(?:\.get|\.fetch)?\s*[([]\s*${Q}|\benv(?:var)?\s*=\s*${Q})([A-Z][A-Z\d_]+)\b`,
      'dgi',
    ),
  ],
  ['variable', new RegExp(String.raw`${Q}([A-Z][A-Z\d_]+)${Q} (?:not )?in (?:os\.)?environ`, 'dg')],
  ['variable', /\$\{([A-Z][A-Z\d_]+):?[-=?]/dg],
  ['option', /\b(?:opts|options|config|settings)\??\.([A-Za-z]\w*)\b(?!\s*\()/dg],
  ['option', /(?<!(?:from|import|require\(|import\(|include) ?)["']([A-Za-z]\w*)["']/dg],
];

/** Flags that are declared without their dashes, as Go's `flag`, cobra, yargs and clap have it. */
const DASHLESS = new RegExp(
  String.raw`(?:\b(?:\w*[Ff]lags?(?:Set|\(\))?|fs)\.(?!Get|Lookup|Changed|Set)[A-Z]\w*\((?:&[\w.]+,\s*)?|\.(?:option|long)\(\s*|\blong\s*=\s*)${Q}([a-z][\w-]+)${Q}`,
  'dg',
);

const BY_KEYWORD: readonly (readonly [Definition['kind'], RegExp])[] = [
  [
    'function',
    /\b(?:def[pn]?|defmacro|defun|fn|func?|function!?|sub|proc|rpc)[ \t]+(?:[\w.]+[.:])?([A-Za-z_]\w*)/dg,
  ],
  [
    'type',
    /\b(?:class|struct|enum|interface|trait|protocol|module|object|message|type(?:alias)?)[ \t]+([A-Z]\w*)/dg,
  ],
  [
    'value',
    /^[ \t]{0,4}(?:# ?define|(?:export |public |static )*(?:const|val|readonly))[ \t]+([A-Za-z_]\w*)/dgm,
  ],
  // The C family and the shell: a name and its parameters, then a body.
  [
    'function',
    /^[ \t]*(?:[\w:<>*&,[\]?]+[ \t*&]+){0,6}([A-Za-z_]\w*)[ \t]*\([^;(){}]{0,400}\)\s*(?:const\s*)?\{/dgm,
  ],
];

/** What a source file defines: by its grammar where one is bundled, else by the keywords that languages share. */
export async function definitionsIn(path: string, text: string): Promise<Definition[]> {
  const code = withoutComments(path, text);
  const syntax = await parseCode(path, text);
  const byName = extensionOf(path).startsWith('py');
  return [
    ...(syntax
      ? symbolsOf(syntax).flatMap((symbol) => fromSymbol(symbol, syntax, byName))
      : search(code, BY_KEYWORD)),
    ...dashlessFlags(code),
    ...search(code, BY_CONTEXT).filter(({ kind, name }) => kind === 'flag' || isCompound(name)),
  ];
}

export function dashlessFlags(code: string): Definition[] {
  return search(code, [['flag', DASHLESS]]).map((flag) => ({ ...flag, name: `--${flag.name}` }));
}

function search(code: string, patterns: typeof BY_CONTEXT): Definition[] {
  return patterns.flatMap(([kind, pattern]) =>
    [...code.matchAll(pattern)].map(({ 1: name = '', indices }) => ({
      name,
      kind,
      offset: indices?.[1]?.[0] ?? 0,
    })),
  );
}

/** Whether code that has no comments still declares a flag, with or without its dashes. */
export function mentionsFlag(code: string, flag: string): boolean {
  const word = flag.replace(/^--(?:no-)?/, '');
  const declared = String.raw`--(?:\[?no-?\]?-?)?${word}(?![\w-])|(?:option|flag|long|argv?s?|opts)\w*(?:\(\))?(?:\.\w+)?(?:[.]|\s*[(=[]\s*(?:&[\w.]+,\s*)?${Q})${word}\b|\b${word}${Q}?\s*:\s*\{[^{}]{0,200}\b(?:type|alias|short|describe)\s*:|#\[(?:arg|clap|structopt)[^\]]*\]\s*(?:pub\s+)?${word}\b`;
  return new RegExp(declared, 'i').test(code);
}

function fromSymbol(symbol: CodeSymbol, { text }: Syntax, passedByName: boolean): Definition[] {
  const { name, kind, offset, owners, local, to } = symbol;
  // A name that is only brought in from a module is that module's.
  if (
    local ||
    /^\s*=\s*(?:await import|require)\(/.test(text.slice(offset + name.length, Math.min(to, offset + 200)))
  )
    return [];
  const owner = owners.findLast((candidate) => !/^(?:__init__|constructor|new)$/.test(candidate));
  const parameter = { owner, byName: passedByName && !owner?.startsWith('_') };
  return [{ name, kind, offset, ...(kind === 'parameter' && parameter) }];
}
