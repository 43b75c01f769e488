import { Argument, Option } from 'commander';
import { command, configOption, formatOption, type Definition } from '../command.js';

/** The commands that look after the config. */
export function policyCommands(): Definition[] {
  const config = command('config', 'Show or change the config', [
    'config list',
    'config get coverage.minimum',
    'config set rules.link/missing-anchor warning',
  ])
    .addArgument(new Argument('<action>').choices(['get', 'set', 'unset', 'list', 'path']))
    .argument('[key]')
    .argument('[value]', 'as YAML')
    .option('--local', 'change .docgate.local.yml')
    .addOption(configOption())
    .addOption(formatOption('text', 'json'));

  const lock = command('lock', 'Pin the git sources of "extends" where their refs are now', [
    'lock',
    'lock acme/policy',
  ])
    .argument('[sources...]', 'move only the pins with this in their URL')
    .option('--keep', 'move no pin: only add and remove')
    .addOption(
      new Option('--check', 'write nothing, and fail unless the lock fits the config').conflicts('keep'),
    )
    .addOption(configOption())
    .addOption(formatOption('text', 'json'));

  return [
    { command: config, load: () => import('../handlers/config.js') },
    { command: lock, load: () => import('../handlers/lock.js') },
  ];
}
