import { spawn, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { once } from '../base/collections.js';
import type { Environment } from '../base/environment.js';
import { UserError } from '../base/errors.js';
import { LIMITS } from '../base/limits.js';

export interface Outcome {
  /** Undefined when it was stopped. */
  exitCode?: number;
  timedOut: boolean;
  stdout: string;
  stderr: string;
}

const IS_WINDOWS = process.platform === 'win32';
const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** On Windows it is Git's, since the `bash` on the path there may be that of WSL. */
const findShell = once(() => {
  if (!IS_WINDOWS) return spawnSync('bash', ['-c', '']).error ? 'sh' : 'bash';
  const { stdout, error } = spawnSync('git', ['--exec-path'], { encoding: 'utf8' });
  return error ? 'bash' : join(stdout.trim(), '../../../bin/bash.exe');
});

/** Runs a script in a process group of its own. Nothing that it starts outlives it, its time limit, or docgate. */
export async function runScript(
  script: string,
  cwd: string,
  env: Environment,
  seconds: number,
): Promise<Outcome> {
  const folder = fs.mkdtempSync(join(tmpdir(), 'docgate-verify-'));
  fs.writeFileSync(join(folder, 'block.sh'), script);
  const child = spawn(findShell(), [join(folder, 'block.sh')], {
    cwd,
    env,
    stdio: ['ignore', 'pipe', 'pipe'],
    detached: !IS_WINDOWS,
    windowsHide: true,
  });
  const outcome: Outcome = { timedOut: false, stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr'] as const) {
    child[name].setEncoding('utf8').on('data', (text: string) => {
      if (outcome[name].length < LIMITS.commandOutput) outcome[name] += text;
    });
  }

  const onSignal = (signal: NodeJS.Signals): void => {
    killGroup(child.pid);
    fs.rmSync(folder, { recursive: true, force: true });
    process.kill(process.pid, signal);
  };
  for (const signal of SIGNALS) process.once(signal, onSignal);
  const limit = setTimeout(
    () => {
      outcome.timedOut = true;
      killGroup(child.pid);
    },
    Math.min(seconds * 1000, 2 ** 31 - 1),
  );
  try {
    await new Promise((resolve, reject) => {
      child.on('error', (error) => reject(new UserError(`no shell could be started: ${error.message}`)));
      child.on('close', resolve);
      child.on('exit', (code) => {
        clearTimeout(limit);
        outcome.exitCode = code ?? undefined;
        killGroup(child.pid);
        // A daemon that left the group may hold the pipes for ever.
        setTimeout(() => [child.stdout, child.stderr].map((pipe) => pipe.destroy()), 1000).unref();
      });
    });
    return outcome;
  } finally {
    clearTimeout(limit);
    for (const signal of SIGNALS) process.off(signal, onSignal);
    fs.rmSync(folder, { recursive: true, force: true });
  }
}

function killGroup(pid: number | undefined): void {
  if (pid === undefined) return;
  try {
    if (IS_WINDOWS) spawnSync('taskkill', ['/pid', String(pid), '/t', '/f']);
    else process.kill(-pid, 'SIGKILL');
  } catch {
    // The group is already gone.
  }
}
