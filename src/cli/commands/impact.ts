import { command, formatOption, withChangeOptions, withSessionOptions, type Definition } from '../command.js';

export function impactCommand(): Definition {
  const impact = command('impact', 'List the docs that a change affects', ['impact --base main']);
  withChangeOptions(impact)
    .option('--strict', 'fail if a doc was neither updated nor waived')
    .addOption(formatOption('text', 'json'));
  return {
    command: withSessionOptions(impact),
    load: async () => (await import('../handlers/impact.js')).runImpact,
  };
}
