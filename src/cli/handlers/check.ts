import { check } from '../../check/check.js';
import type { Config } from '../../config/schema.js';
import { formatJson } from '../../report/json.js';
import { formatText } from '../../report/text.js';
import type { Handler } from '../io.js';
import { startProgress } from '../progress.js';
import { openFromFlags, type SessionFlags } from '../session.js';

interface Flags extends SessionFlags {
  format: 'text' | 'json';
  strict?: boolean;
  gate?: Config['gate'];
  profile?: string[];
}

export const runCheck: Handler<Flags> = async (paths, flags, io) => {
  const session = await openFromFlags(flags, io, paths);
  const progress = startProgress(io.stderr, 'Checking documents');
  const report = await check(session, {
    strict: flags.strict,
    gate: flags.gate,
    only: session.only,
    onProgress: progress.update,
  }).finally(progress.clear);
  io.stdout.write(flags.format === 'json' ? formatJson(report) : formatText(report));
  return report.passed ? 0 : 1;
};
