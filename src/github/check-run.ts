import { randomUUID } from 'node:crypto';
import type { Annotation } from '../report/annotations.js';
import { explainFailure, type GitHub } from './client.js';

export const SUMMARY_BYTES = 65_535;
const BATCH = 50;
const LEVELS = { error: 'failure', warning: 'warning', notice: 'notice' } as const;

export interface CheckRun {
  name: string;
  head: string;
  passed: boolean;
  title: string;
  summary: string;
  annotations: readonly Annotation[];
}

/** Rejects when no check run was made. Gives a note when one was, but not all of its annotations. */
export async function publishCheckRun(
  github: GitHub,
  { name, head, passed, title, summary, annotations }: CheckRun,
): Promise<string | undefined> {
  const { api, repo } = github;
  const outputFrom = (first: number) => ({
    title,
    summary,
    annotations: annotations.slice(first, first + BATCH).map((annotation) => ({
      path: annotation.file,
      start_line: annotation.line,
      end_line: annotation.endLine,
      start_column: annotation.column,
      end_column: annotation.endColumn,
      annotation_level: LEVELS[annotation.severity],
      title: annotation.title,
      message: annotation.message,
    })),
  });

  // The conclusion goes with the first request, so no later failure can leave the run pending.
  const externalId = randomUUID();
  const { id } = await github.add(
    () =>
      api.checks.create({
        ...repo,
        name,
        head_sha: head,
        external_id: externalId,
        status: 'completed',
        conclusion: passed ? 'success' : 'failure',
        output: outputFrom(0),
      }),
    async () => {
      const listed = await github.call(() =>
        api.checks.listForRef({ ...repo, ref: head, check_name: name, filter: 'all', per_page: 100 }),
      );
      return listed.check_runs.find((run) => run.external_id === externalId);
    },
  );

  for (let sent = BATCH; sent < annotations.length; sent += BATCH) {
    try {
      await github.add(
        () => api.checks.update({ ...repo, check_run_id: id, output: outputFrom(sent) }),
        async () => {
          const run = await github.call(() => api.checks.get({ ...repo, check_run_id: id }));
          return run.output.annotations_count > sent ? run : undefined;
        },
      );
    } catch (error) {
      return `The check run has only ${sent} of ${annotations.length} annotations, because ${explainFailure(error, 'checks: write')}. The log lists them all.`;
    }
  }
  return undefined;
}
