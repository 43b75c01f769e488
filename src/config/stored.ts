import { isRecord } from '../base/collections.js';
import { parseData, type Data } from '../base/data.js';
import { UserError } from '../base/errors.js';

/** Parses a file that a command of docgate writes and that users commit, in version 1 of its format. */
export function parseStored(text: string, file: string, command: string): Data {
  if (/^<{7} /m.test(text))
    throw new UserError(`${file} has a merge conflict`, {
      hint: `Take either side, then run "docgate ${command}".`,
    });
  const data = parseData(text, file);
  if (isRecord(data.value) && Number(data.value.version) > 1)
    throw new UserError(`${file} is from a newer docgate`, {
      place: data.locate(['version']),
      hint: 'Upgrade docgate.',
    });
  return data;
}
