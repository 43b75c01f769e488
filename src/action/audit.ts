import * as core from '@actions/core';
import { audit, isClean } from '../audit/audit.js';
import { openSession } from '../check/session.js';
import { BODY_BYTES, publishIssue } from '../github/sticky.js';
import { completeHistory } from '../repo/partial.js';
import { fetchOrigin } from '../repo/remote.js';
import { findCommit, isShallow } from '../repo/repository.js';
import { select } from '../repo/selection.js';
import { formatAuditMarkdown, formatAuditText } from '../report/audit.js';
import { formatAuditHtml } from '../report/html/audit.js';
import { expectLongRun } from '../runtime.js';
import { announce, failureOf, saveFile, setOutputs, writeSummary, type Job } from './job.js';

/** Gives whether the score is at least the minimum. */
export async function runAudit({
  repository,
  github,
  inputs,
  runId,
  url,
  sha,
  sessionOptions,
}: Job): Promise<boolean> {
  const head = repository.hasGit ? await findCommit(repository, 'HEAD') : undefined;
  expectLongRun();
  // If this fails, the audit says what it could not see.
  if (head && (await isShallow(repository))) await fetchOrigin(repository, ['--unshallow'], [head]);
  if (head && repository.partial) await completeHistory(repository.root, head);

  const whole = { ...repository, partial: undefined };
  const session = await openSession(whole, await select(whole, {}), sessionOptions);
  const result = await audit(session, {
    minScore: inputs.minScore,
    now: new Date(),
    env: sessionOptions.env,
  });
  const links = { repository: url, commit: head ?? sha };
  core.info(formatAuditText(result, {}));

  if (inputs.issue) {
    const title = `Documentation health: ${result.score.toFixed(1)} of 10`;
    const body = formatAuditMarkdown(result, {
      links,
      maxBytes: BODY_BYTES,
      mentionOwners: inputs.mentionOwners,
    });
    const publish = (): Promise<void> =>
      publishIssue(github, { name: inputs.name, runId, head: links.commit }, title, body, isClean(result));
    result.notes.push(...(await failureOf('The tracking issue was not updated', 'issues: write', publish)));
  }
  announce(result.notes);
  writeSummary((maxBytes) => formatAuditMarkdown(result, { links, maxBytes }));
  setOutputs(
    result,
    result.drift.map(({ doc }) => doc),
    result.coverage.percent,
  );
  core.setOutput('score', result.score);
  core.setOutput(
    'html-path',
    saveFile('audit.html', formatAuditHtml(result, `${github.repo.owner}/${github.repo.repo}`, links)),
  );
  return result.passed;
}
