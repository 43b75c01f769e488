import type { Command } from 'commander';
import { basename } from 'node:path';
import { audit } from '../../audit/audit.js';
import { formatAuditMarkdown, formatAuditText } from '../../report/audit.js';
import { formatAuditHtml } from '../../report/html/audit.js';
import { formatJson } from '../../report/json.js';
import { expectLongRun } from '../../runtime.js';
import { formatOption, headOption, numberUpTo, withExamples, withSessionOptions } from '../command.js';
import type { Handler } from '../io.js';
import { startProgress } from '../progress.js';
import { openFromFlags, type SessionFlags } from '../session.js';
import { textOptions } from '../terminal.js';

interface Flags extends SessionFlags {
  format: 'text' | 'json' | 'markdown' | 'html';
  minScore?: number;
  strict?: boolean;
  mentionOwners?: boolean;
}

export function define(command: Command): void {
  withExamples(command, ['audit --min-score 8', 'audit --format html > audit.html'])
    .option('--min-score <score>', 'fail under this health score, from 0 to 10', numberUpTo(10))
    .option('--strict', 'fail on any error or warning')
    .option('--mention-owners', 'in Markdown, write owners so that GitHub notifies them')
    .addOption(headOption())
    .addOption(formatOption('text', 'json', 'markdown', 'html'));
  withSessionOptions(command);
}

export const run: Handler<Flags> = async (_operands, flags, io) => {
  expectLongRun();
  const session = await openFromFlags(flags, io, [], { byFolder: true });
  const progress = startProgress(io.stderr, 'Reading history');
  const result = await audit(session, {
    ...flags,
    now: new Date(),
    env: io.env,
    onProgress: progress.update,
  }).finally(progress.clear);
  const formats = {
    text: async () => formatAuditText(result, await textOptions(session, result.findings, io)),
    json: () => formatJson(result),
    markdown: () => formatAuditMarkdown(result, flags),
    html: () => formatAuditHtml(result, basename(session.repository.root)),
  };
  io.stdout.write(await formats[flags.format]());
  return result.passed ? 0 : 1;
};
