import { randomUUID } from 'node:crypto';
import fs from 'node:fs';
import { stripVTControlCharacters } from 'node:util';
import { pushAll } from '../base/collections.js';
import { maskCredentials } from '../base/credentials.js';
import type { Environment } from '../base/environment.js';
import { compileGlobs } from '../base/glob.js';
import { compileUserRegex } from '../base/regex.js';
import { UserError } from '../base/errors.js';
import type { RepositoryCheck } from '../config/checks.js';
import type { Config } from '../config/schema.js';
import { confinedPath } from '../repo/disk.js';
import type { Workspace } from '../workspace/workspace.js';
import { blocksOf, mayVerify, type Block, type Expectation } from './blocks.js';
import { runScript } from './process.js';

/** The permission to run a repository's commands, and where and how. */
export interface Execution {
  root: string;
  env: Environment;
  /** Seconds for each block, in place of the config's. */
  timeout?: number;
  keepGoing?: boolean;
}

export interface BlockResult {
  file: string;
  /** Of the command that failed, or else of the block. */
  line: number;
  command: string;
  workingDir: string;
  env: Record<string, string>;
  status: 'pass' | 'warn' | 'fail' | 'timeout' | 'skipped';
  /** What went wrong. */
  message?: string;
  exitCode?: number;
  stdout?: string;
  stderr?: string;
  durationMs?: number;
  mismatch?: Expectation & { actual: string };
}

export type Task = Block & { file: string; check?: RepositoryCheck };

/** The blocks of some documents, and then the config's command checks. */
export async function tasksOf(
  workspace: Workspace,
  documents: readonly string[],
  withChecks: boolean,
): Promise<Task[]> {
  const { config, loaded } = workspace;
  const wanted = compileGlobs(config.verify.files ?? ['**']);
  const tasks: Task[] = [];
  for (const file of documents.filter(wanted)) {
    if (mayVerify(await workspace.text(file)))
      pushAll(
        tasks,
        blocksOf(await workspace.document(file)).map((block) => ({ ...block, file })),
      );
  }
  for (const [index, { check }] of withChecks ? config.checks.entries() : []) {
    if (check.type !== 'command_runner') continue;
    const {
      command,
      working_dir: workingDir = '.',
      expect_exit_code: exitCode,
      timeout_ms: timeout,
    } = check.inputs;
    const { file, line = 1 } = loaded.locate(['checks', index]);
    const commands = [{ text: command, offset: 0, shown: [] }];
    tasks.push({
      file,
      line,
      commands,
      workingDir,
      env: {},
      exitCode,
      timeoutSeconds: timeout / 1000,
      check: config.checks[index],
    });
  }
  return tasks;
}

export function hasFailed({ status }: BlockResult): boolean {
  return status === 'fail' || status === 'timeout';
}

export function skipped({ file, line, commands, workingDir, env }: Task): BlockResult {
  return {
    file,
    line,
    command: commands.map(({ text }) => text).join('\n'),
    workingDir,
    env,
    status: 'skipped',
  };
}

/** One after the other. Unless told to keep going, those after a failure are skipped. */
export async function* runTasks(
  tasks: readonly Task[],
  config: Config['verify'],
  execution: Execution,
): AsyncGenerator<BlockResult> {
  let stopped = false;
  for (const task of tasks) {
    const result: BlockResult = stopped
      ? skipped(task)
      : graded(task, await runTask(task, config, execution));
    stopped ||= hasFailed(result) && !execution.keepGoing;
    yield result;
  }
}

/** A command check fails the run only if it is a MUST. */
function graded({ check }: Task, result: BlockResult): BlockResult {
  if (!check || !hasFailed(result)) return result;
  const message = [check.check.evidence, result.message, check.autofix?.hint].filter(Boolean).join('. ');
  return { ...result, message, status: check.severity === 'must' ? result.status : 'warn' };
}

async function runTask(
  task: Task,
  config: Config['verify'],
  { root, env, timeout }: Execution,
): Promise<BlockResult> {
  const { commands, workingDir, exitCode: wantedCode = 0 } = task;
  const cwd = /^\.?\/*$/.test(workingDir) ? root : confinedPath(root, workingDir);
  if (!fs.statSync(cwd, { throwIfNoEntry: false })?.isDirectory())
    return { ...skipped(task), status: 'fail', message: `The folder ${workingDir} does not exist` };

  // `set -e` alone lets `a && b` and `! a` fail unnoticed. The marks tell whose output and failure is whose.
  const mark = randomUUID();
  const script = commands.map(
    ({ text }) =>
      `printf %s ${mark}\n${text}\nDOCGATE_STATUS=$?; [ $DOCGATE_STATUS = 0 ] || exit $DOCGATE_STATUS\n`,
  );
  const seconds = timeout ?? task.timeoutSeconds ?? config.timeout;
  const start = performance.now();
  const outcome = await runScript(`set -e\n${script.join('')}`, cwd, { ...env, ...task.env }, seconds);

  const outputs = outcome.stdout.split(mark).slice(1).map(clean);
  const ran = {
    ...skipped(task),
    exitCode: outcome.exitCode,
    stdout: maskCredentials(outputs.join('')),
    stderr: maskCredentials(clean(outcome.stderr)),
    durationMs: Math.round(performance.now() - start),
  };
  if (outcome.timedOut || outcome.exitCode !== wantedCode) {
    const { text = '', offset = 0 } = commands[Math.max(0, outputs.length - 1)] ?? {};
    const what = outcome.timedOut
      ? `was stopped after ${seconds} s`
      : outcome.exitCode === undefined
        ? 'was killed'
        : `exited with ${outcome.exitCode}`;
    return {
      ...ran,
      line: task.line + offset,
      status: outcome.timedOut ? 'timeout' : 'fail',
      message: `\`${text.replace(/\n.*/s, ' …').trim()}\` ${what}`,
    };
  }

  const expectations = [
    ...commands.map(({ shown, offset }, index) => ({
      strategy: 'contains' as const,
      expected: shown.join('\n'),
      actual: outputs[index] ?? '',
      offset,
    })),
    ...(task.expectation ? [{ ...task.expectation, actual: outputs.join(''), offset: 0 }] : []),
  ];
  const unmet =
    config.output === 'ignore' ? undefined : expectations.find((each) => !isMet(each, each.actual, task));
  if (!unmet) return { ...ran, status: 'pass' };
  const { offset, actual, ...expectation } = unmet;
  const verb = { contains: 'contain', exact: 'equal', regex: 'match' }[unmet.strategy];
  return {
    ...ran,
    line: task.line + offset,
    status: config.output === 'warn' ? 'warn' : 'fail',
    message: `The output does not ${verb} "${unmet.expected.trim().replace(/\n.*/s, ' …')}"`,
    mismatch: { ...expectation, actual: maskCredentials(actual) },
  };
}

const clean = (output: string): string => stripVTControlCharacters(output).replaceAll('\r\n', '\n');

/** A transcript drops blank lines and comments, and editors drop the spaces at line ends. */
const essence = (text: string): string =>
  text
    .split('\n')
    .map((line) => line.trimEnd())
    .filter(Boolean)
    .join('\n')
    .trim();

function isMet({ strategy, expected }: Expectation, actual: string, { file, line }: Task): boolean {
  if (strategy === 'exact') return actual.trim() === expected.trim();
  if (strategy === 'contains') return essence(actual).includes(essence(expected));
  try {
    return compileUserRegex(expected.trim(), 'm').test(actual);
  } catch (error) {
    throw error instanceof UserError
      ? new UserError(error.message, { place: { file, line }, hint: error.hint })
      : error;
  }
}
