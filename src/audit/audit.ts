import { mapAsync } from '../base/collections.js';
import { isoDate } from '../base/dates.js';
import type { Environment } from '../base/environment.js';
import { createReport, toFindings } from '../check/findings.js';
import { atSources } from '../check/generated.js';
import { planRules } from '../check/plan.js';
import type { Finding, Report } from '../check/report.js';
import { collect, runPlan, suppressionKey, withoutSuppressed, type Result } from '../check/run.js';
import type { Session } from '../check/session.js';
import type { Plan } from '../check/steps.js';
import { exceptionsOf, type Exception } from '../config/exceptions.js';
import { isInScope } from '../config/load.js';
import { surfaceCoverageOf, type SurfaceCoverage } from '../coverage/surface.js';
import { sidesOf } from '../drift/sides.js';
import type { Stale } from '../drift/stale.js';
import { claimsOf } from '../impact/claims.js';
import { coverageOf, isCoverageConfigured, type Coverage } from '../impact/coverage.js';
import { maySuppress, suppressionsOf } from '../markdown/suppressions.js';
import { requireRecentGit } from '../repo/git-version.js';
import { findCommit } from '../repo/repository.js';
import { toProblem } from '../rules/stale/problem.js';
import { readDocuments, type Workspace } from '../workspace/workspace.js';
import { openHistory, type History } from './history.js';
import { laggingDocs, type LaggingDoc } from './lagging.js';
import { ownerFinder } from './owners.js';
import { healthScore, soundness, type ScoreParts } from './score.js';
import { movedSources, type MovedSource } from './sources.js';
import { staleInHistory } from './stale.js';

export interface AuditOptions {
  /** Overrides the config. */
  minScore?: number;
  /** Fail on any error or warning too. */
  strict?: boolean;
  /** The day from which ages are counted. */
  now: Date;
  /** For the token with which shared sources are asked where they are. */
  env?: Environment;
  onProgress?: (done: number, total: number) => void;
}

interface Owned {
  owners: string[];
  /** Days since the commit that caused it. */
  ageDays?: number;
}

/** `audit --format json` prints exactly this. */
export interface Audit extends Pick<Report, 'version' | 'passed' | 'notes' | 'summary'> {
  score: number;
  minScore?: number;
  parts: ScoreParts;
  commit?: string;
  /** The day of the audit. */
  date: string;
  findings: (Finding & Owned)[];
  drift: (LaggingDoc & Required<Owned>)[];
  /** `surface` is present where no doc claims any code. */
  coverage: Coverage & { surface?: SurfaceCoverage };
  /** Comments that no longer suppress anything. */
  unusedSuppressions: { file: string; line: number; rule: string }[];
  exceptions: Exception[];
  movedSources: MovedSource[];
}

export async function audit({ repository, workspace }: Session, options: AuditOptions): Promise<Audit> {
  const { minScore = workspace.config.audit.minScore, now } = options;
  const commit =
    workspace.snapshot.commit ?? (repository.hasGit ? await findCommit(repository, 'HEAD') : undefined);
  if (repository.hasGit && commit === undefined)
    await requireRecentGit(repository.root, 'Install a newer git.');
  const history =
    commit === undefined ? undefined : await openHistory(repository, commit, options.onProgress);
  const plan = await planRules(workspace);

  const inScope = (path: string): boolean => isInScope(workspace.loaded, path);
  const documents = workspace.documents.filter(inScope);

  const [present, past, allLagging, coverage, ownersOf] = await Promise.all([
    runPlan(plan, { workspace, documents }),
    staleResults(plan, workspace, history),
    history ? laggingDocs(workspace, history) : [],
    coverageWithSurface(workspace),
    ownerFinder(workspace.snapshot),
  ]);
  const lagging = allLagging.filter(({ doc }) => inScope(doc));
  const all = [...present.results, ...past.results].filter(({ file }) => inScope(file));
  const findings = toFindings(
    (await atSources(workspace, { results: all, older: new Set() })).results,
    () => ({
      introduced: true,
      counts: true,
    }),
  );
  const notes = history
    ? [...history.gaps]
    : ['There is no git history here, so stale references and drift were not looked for.'];
  const { layers, pins, today } = workspace.loaded;
  const moved = await movedSources(repository.root, pins, options.env ?? {}, notes);
  const report = createReport({ strict: true, findings, impact: [], notes }, documents.length);

  const claiming = new Set((await claimsOf(workspace)).claims.map(({ doc }) => doc).filter(inScope)).size;
  const parts = {
    sound: soundness(findings, documents.length),
    fresh: history && claiming > 0 ? 1 - lagging.length / claiming : undefined,
    covered: isCoverageConfigured(workspace) ? coverage.percent / 100 : undefined,
  };
  const score = healthScore(parts);
  const ageOf = (date: string): number =>
    Math.max(0, Math.floor((now.getTime() - Date.parse(date)) / 86_400_000));
  return {
    version: 1,
    passed: score >= (minScore ?? 0) && (report.passed || !options.strict),
    score,
    minScore,
    parts,
    commit,
    date: isoDate(now),
    findings: report.findings.map((finding) => ({
      ...finding,
      owners: ownersOf(finding.file),
      ageDays: finding.cause?.date === undefined ? undefined : ageOf(finding.cause.date),
    })),
    drift: lagging.map((row) => ({ ...row, owners: ownersOf(row.doc), ageDays: ageOf(row.since.date) })),
    coverage,
    unusedSuppressions: await unusedSuppressions(
      workspace,
      documents,
      new Set([...present.used, ...past.used]),
    ),
    exceptions: exceptionsOf(layers, today),
    movedSources: moved,
    notes: report.notes,
    summary: report.summary,
  };
}

export function isClean({ summary, drift, passed, movedSources: moved }: Audit): boolean {
  return passed && summary.errors + summary.warnings + drift.length + moved.length === 0;
}

async function coverageWithSurface(workspace: Workspace): Promise<Audit['coverage']> {
  const coverage = await coverageOf(workspace);
  return {
    ...coverage,
    surface: coverage.covered === 0 ? await surfaceCoverageOf(sidesOf(workspace)) : undefined,
  };
}

async function staleResults(
  { steps }: Plan,
  workspace: Workspace,
  history: History | undefined,
): ReturnType<typeof withoutSuppressed> {
  const rules = new Set(steps.map(({ rule }) => rule.id));
  const found: ReadonlyMap<string, Stale[]> = history
    ? await staleInHistory(workspace, history, rules)
    : new Map();
  const results: Result[][] = await mapAsync(steps, (step) =>
    collect(step, found.get(step.rule.id)?.map(toProblem) ?? []),
  );
  return withoutSuppressed(workspace, results.flat());
}

async function unusedSuppressions(
  workspace: Workspace,
  documents: readonly string[],
  used: ReadonlySet<string>,
): Promise<Audit['unusedSuppressions']> {
  return (
    await readDocuments(
      workspace,
      documents,
      (text) => maySuppress(text) && !text.includes('disable-file -- generated'),
    )
  ).flatMap((document) =>
    suppressionsOf(document)
      // That rule fires in changes only, so an audit cannot tell.
      .suppressions.filter(
        (suppression) =>
          !used.has(suppressionKey(document.path, suppression)) &&
          !/^impact\/(?:doc|\*)/.test(suppression.rule),
      )
      .map(({ rule, range }) => ({ file: document.path, line: range.line, rule })),
  );
}
