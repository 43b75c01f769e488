import { Command, CommanderError, Option } from 'commander';
import { codeOf } from '../base/errors.js';
import { installedVersion } from '../base/installation.js';
import { agentCommands } from './commands/agents.js';
import { authoringCommands } from './commands/authoring.js';
import { contractCommands } from './commands/contracts.js';
import { gateCommands } from './commands/gate.js';
import { policyCommands } from './commands/policy.js';
import { printError, type Io } from './io.js';

/** Runs one command line and returns its exit code. */
export async function runCli(args: readonly string[], io: Io): Promise<number> {
  let exitCode = 0;
  const program = new Command('docgate')
    .description('Tells a change which documentation it broke.')
    .version(installedVersion())
    .addHelpText('after', '\nExamples:\n  $ docgate check --base main\n  $ docgate help check')
    .configureOutput({ writeOut: (text) => io.stdout.write(text), writeErr: (text) => io.stderr.write(text) })
    .exitOverride();

  const definitions = [
    ...gateCommands(),
    ...contractCommands(),
    ...agentCommands(),
    ...policyCommands(),
    ...authoringCommands(),
  ];
  for (const { command, load } of definitions) {
    // A script may pass this to every command, and where nothing warns it changes nothing.
    if (!command.options.some(({ long }) => long === '--strict'))
      command.addOption(new Option('--strict').hideHelp());
    program.addCommand(
      command.copyInheritedSettings(program).action(async () => {
        const { run } = await load();
        // Commander has checked the flags against the definition; it cannot tell TypeScript so.
        exitCode = await run(command.args, command.opts<never>(), io);
      }),
    );
  }

  try {
    await program.parseAsync(args, { from: 'user' });
    return exitCode;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
    printError(io, error);
    return 2;
  }
}

export async function main(): Promise<void> {
  // `docgate check | head` closes the pipe early, which is no fault.
  process.stdout.on('error', (error) => {
    if (codeOf(error) !== 'EPIPE') throw error;
  });
  const { env, stdout, stderr } = process;
  const io: Io = {
    cwd: process.cwd(),
    env,
    stdout,
    stderr,
    get stdin() {
      return process.stdin;
    },
  };
  process.exitCode = await runCli(process.argv.slice(2), io);
}
