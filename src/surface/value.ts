import { dottedName, partsOf, type Expression, type Scalar } from '../code/expression.js';
import type { Item } from './item.js';
import type { Surface } from './surface.js';

/** A length of time, where the code gives it a unit. */
export interface Duration {
  milliseconds: number;
}

export type Value = Scalar | Duration | Value[];

const MILLISECONDS: Record<string, number | undefined> = {
  ...{ nanosecond: 1e-6, microsecond: 1e-3, millisecond: 1, milli: 1, second: 1000, sec: 1000 },
  ...{ minute: 60_000, min: 60_000, hour: 3_600_000, day: 86_400_000 },
};
/** Calls that give back what they are given, as far as a reader of the docs can tell. */
const TRANSPARENT =
  /^(?:Some|from|freeze|Duration|u?int\d*|float\d*|str|String|Number|frozenset|tuple|Path|[pP]tr|To|Bool|Int)$/;
const CONVERSION = /^(?:to_string|to_owned|into|clone|to_vec|freeze)$/;
/** Constants that name constants that name constants go no further. */
const DEEPEST = 6;

export function isDuration(value: Value | undefined): value is Duration {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** The default of an item with its constants worked out. Undefined when it has none, or it is computed. */
export function defaultOf(surface: Surface, item: Item): Promise<Value | undefined> {
  return evaluate(item.default, { surface, file: item.file, depth: 0 });
}

interface Place {
  surface: Surface;
  file: string;
  depth: number;
}

async function evaluate(expression: Expression | undefined, place: Place): Promise<Value | undefined> {
  switch (expression?.kind) {
    case 'literal':
      return expression.value;
    case 'list': {
      const items = await Promise.all(expression.items.map((item) => evaluate(item, place)));
      return items.every((item) => item !== undefined) ? items : undefined;
    }
    case 'operation':
      return combine(
        expression.operator,
        await evaluate(expression.left, place),
        await evaluate(expression.right, place),
      );
    case 'call': {
      const { name, of, args, keywords } = expression;
      // `Duration::from_secs(30)`, `Duration.ofSeconds(30)` and `timedelta(seconds=30)`.
      const unit = unitOf(
        name === 'timedelta' ? (keywords[0]?.key ?? '') : (/^(?:from_?|of)(\w+)/i.exec(name)?.[1] ?? ''),
      );
      if (unit)
        return keywords.length > 1
          ? undefined
          : combine('*', await evaluate(args[0] ?? keywords[0]?.value, place), unit);
      if (args.length === 0) return CONVERSION.test(name) ? evaluate(of, place) : undefined;
      return args.length === 1 && TRANSPARENT.test(name) ? evaluate(args[0], place) : undefined;
    }
    case 'name':
      return dottedName(expression.of) === 'time'
        ? unitOf(expression.name)
        : constantOf(expression.name, dottedName(expression.of), place);
    default:
      return undefined;
  }
}

function unitOf(name: string): Duration | undefined {
  const milliseconds = MILLISECONDS[name.toLowerCase().replace(/s$/, '')];
  return typeof milliseconds === 'number' ? { milliseconds } : undefined;
}

function combine(operator: string, left: Value | undefined, right: Value | undefined): Value | undefined {
  if (typeof left === 'string' && typeof right === 'string')
    return operator === '+' ? left + right : undefined;
  const [a, b] = [left, right].map((value) => (isDuration(value) ? value.milliseconds : value));
  if (typeof a !== 'number' || typeof b !== 'number') return undefined;
  const results: Record<string, number | undefined> = {
    '*': a * b,
    '+': a + b,
    '-': a - b,
    '/': a / b,
    '**': a ** b,
    '<<': a * 2 ** b,
  };
  const result = results[operator];
  return result !== undefined && (isDuration(left) || isDuration(right)) ? { milliseconds: result } : result;
}

/** A constant of the same file, or else the only one of its name in the project. An enum's variant stands for its name. */
async function constantOf(
  name: string,
  qualifier: string,
  { surface, file, depth }: Place,
): Promise<Value | undefined> {
  if (depth > DEEPEST) return undefined;
  const owner = qualifier.split('.').at(-1);
  const fits = (item: Item): boolean =>
    item.name === name &&
    item.kind !== 'parameter' &&
    (item.owners.length === 0 ? item.kind === 'value' : item.owners.at(-1) === owner);
  const own = (await surface.read(file)).items.filter(fits);
  const mayBeConstant = /^[A-Z]|default/i.test(name) && !/^[a-z]+$/.test(name);
  const [found, other] =
    own.length > 0 || !(mayBeConstant || /default/i.test(qualifier))
      ? own
      : (await surface.named(name, new RegExp(`\\b${name}\\b[^=\\n]{0,60}[=:]`))).filter(fits);
  if (!found || (other && own.length === 0)) return undefined;
  return found.default || !/^[A-Z]/.test(owner ?? '')
    ? evaluate(found.default, { surface, file: found.file, depth: depth + 1 })
    : name;
}

/** A value as a message shows it. */
export function formatValue(value: Value): string {
  if (Array.isArray(value)) return `[${value.map(formatValue).join(', ')}]`;
  if (!isDuration(value)) return value === '' ? '""' : String(value);
  const { milliseconds } = value;
  const [size = 1, unit = 'ms'] =
    (
      [
        [3_600_000, 'h'],
        [60_000, 'm'],
        [1000, 's'],
      ] as const
    ).find(([whole]) => milliseconds > 0 && milliseconds % whole === 0) ?? [];
  return `${milliseconds / size}${unit}`;
}

/** An expression as text that is the same wherever it stands. */
export function spellExpression(expression: Expression | undefined): string {
  if (!expression || expression.kind === 'unknown') return '';
  if (expression.kind === 'literal') return String(expression.value);
  const own = 'name' in expression ? expression.name : 'operator' in expression ? expression.operator : '';
  return `${own}(${partsOf(expression).map(spellExpression).join()})`;
}
