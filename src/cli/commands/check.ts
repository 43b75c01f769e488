import { Option } from 'commander';
import {
  command,
  formatOption,
  repeated,
  withChangeOptions,
  withSessionOptions,
  type Definition,
} from '../command.js';

export function checkCommand(): Definition {
  const check = command('check', 'Check the docs, or what a change did to them', [
    'check',
    'check --base main --strict',
    'check --profile adr docs/adr/0007-queues.md',
  ]).argument('[paths...]', 'report on these files, folders or globs only');
  withChangeOptions(check)
    .option('--staged', 'judge the index, against the last commit')
    .option('--strict', 'fail on warnings too')
    .addOption(
      new Option('--gate <findings>', 'which findings can fail a change').choices([
        'introduced',
        'changed',
        'all',
      ]),
    )
    .option('--profile <profile>', 'also hold the documents to a bundled profile or a profile file', repeated)
    .addOption(formatOption('text', 'json'));
  return {
    command: withSessionOptions(check),
    load: async () => (await import('../handlers/check.js')).runCheck,
  };
}
