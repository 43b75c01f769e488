import { Argument } from 'commander';
import { command, formatOption, withSessionOptions, type Definition } from '../command.js';

/** The commands that help to set up and to write. */
export function authoringCommands(): Definition[] {
  const init = command('init', 'Write a config and a workflow, and propose claims', ['init', 'init --yes'])
    .option('-y, --yes', 'write the config and the workflow without asking')
    .option('--claims', 'add every proposed claim to its doc')
    .option('--action <owner/repository@ref>', 'where the workflow gets docgate from', 'OWNER/docgate@v0')
    .addOption(formatOption('text', 'json'));

  const scaffold = command('new', 'Start a doc from a template', [
    'new adr Use Postgres',
    'new runbook ops/restart.md',
  ])
    .argument('<profile>')
    .argument('<name...>', 'its title, or a path that ends in .md')
    .addOption(formatOption('text', 'json'));

  const explain = command('explain', 'Describe a rule, or list them all', ['explain', 'explain stale/name'])
    .argument('[rule]')
    .addOption(formatOption('text', 'json', 'markdown'));

  const schema = command('schema', 'Print a JSON Schema', [
    'schema config > docgate.schema.json',
  ]).addArgument(new Argument('<of>').choices(['config', 'profile', 'report']));

  const mcp = command('mcp', 'Serve read-only tools to a coding agent, over stdio', ['mcp']);

  return [
    { command: init, load: () => import('../handlers/init.js') },
    { command: withSessionOptions(scaffold), load: () => import('../handlers/new.js') },
    { command: explain, load: () => import('../handlers/explain.js') },
    { command: schema, load: () => import('../handlers/schema.js') },
    { command: withSessionOptions(mcp), load: () => import('../handlers/mcp.js') },
  ];
}
