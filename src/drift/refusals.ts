import { escapeRegex } from '../base/regex.js';
import type { Item } from '../surface/item.js';
import { wholeWord, type Surface } from '../surface/surface.js';
import { someCode } from './traces.js';

/** What stops a program: `throw new Error(`, `raise TypeError(`, `fmt.Errorf(`, `bail!(`, `exit(`. */
const STOPS = String.raw`\b(?:(?:throw new|raise) [\w.]+|Errorf|errors\.New|Fatalf?|panic!?|bail!|exit)\(`;
/** "… option has been removed", "… is no longer supported". */
const IS_GONE = String.raw`(?:[\w ]{0,20} )?(?:(?:has been|was|is) (?:removed|renamed|replaced)|is no longer (?:supported|available))`;

/**
 * Whether the code keeps a name only to turn it away: `throw new Error('The "vent" option has been removed')`. That is
 * no trace of a definition, and neither is a test of it. It is proof that the name is gone.
 */
export async function isRefused(name: string, { file }: Item, today: Surface): Promise<boolean> {
  const refusal = new RegExp(
    String.raw`${STOPS}\s*f?["'\x60][^\n]{0,40}?(?<![\w-])${escapeRegex(name)}(?:\(\))?[\\"'\x60]{0,2} ${IS_GONE}`,
  );
  // The plain word is found much faster, and most lost names are nowhere.
  if (!(await someCode(today, refusal, file, wholeWord(name)))) return false;
  // Something else of that name may still be declared, and be what the doc means.
  return (await today.named(name)).every(
    ({ isInferred, access }) => isInferred === true || access === 'internal',
  );
}
