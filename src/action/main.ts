import * as core from '@actions/core';
import { describeError, UserError } from '../base/errors.js';
import { printable } from '../base/wording.js';
import { escapeMarkdown } from '../markdown/escape.js';
import { runCheck } from './check.js';
import { openJob, writeSummary } from './job.js';

/** The exit code is the gate, so it holds whatever the token may do. */
export async function main(): Promise<void> {
  try {
    const job = await openJob();
    const { mode } = job.inputs;
    const isAudit =
      mode === 'auto' ? ['schedule', 'workflow_dispatch'].includes(job.event) : mode === 'audit';
    const passed = isAudit ? await (await import('./audit.js')).runAudit(job) : await runCheck(job);
    process.exitCode = passed ? 0 : 1;
  } catch (error) {
    process.exitCode = 2;
    const lines = describeError(error).split('\n');
    const place = error instanceof UserError ? error.place : undefined;
    core.error(lines.map(printable).join('\n'), {
      title: 'docgate could not run',
      file: place && printable(place.file),
      startLine: place?.line,
    });
    core.setOutput('passed', false);
    writeSummary(() => `### ❌ docgate could not run\n\n${lines.map(escapeMarkdown).join('\n\n')}\n`);
  }
}
