import { check } from '../../check/check.js';
import type { Config } from '../../config/schema.js';
import { FORMATTERS, type Format } from '../../report/formats.js';
import type { Handler } from '../io.js';
import { startProgress } from '../progress.js';
import { openFromFlags, type SessionFlags } from '../session.js';
import { textOptions } from '../terminal.js';

interface Flags extends SessionFlags {
  format: Format;
  strict?: boolean;
  gate?: Config['gate'];
  profile?: string[];
}

export const run: Handler<Flags> = async (paths, flags, io) => {
  const session = await openFromFlags(flags, io, paths);
  const progress = startProgress(io.stderr, 'Checking documents');
  const report = await check(session, {
    strict: flags.strict,
    gate: flags.gate,
    only: session.only,
    onProgress: progress.update,
  }).finally(progress.clear);
  const options = flags.format === 'text' ? await textOptions(session, report.findings, io) : {};
  io.stdout.write(FORMATTERS[flags.format](report, options));
  return report.passed ? 0 : 1;
};
