import { once } from 'node:events';
import { StdioServerTransport } from '@modelcontextprotocol/sdk/server/stdio.js';
import { createServer } from '../../mcp/server.js';
import { openRepository } from '../../repo/repository.js';
import type { Handler } from '../io.js';
import { configChoice, type SessionFlags } from '../session.js';

export const run: Handler<SessionFlags> = async (_operands, flags, io) => {
  const repository = await openRepository(io.cwd);
  const server = createServer(repository, {
    ...flags,
    config: configChoice(repository, io, flags.config),
    configFrom: undefined,
    env: io.env,
  });
  await server.connect(new StdioServerTransport());
  await once(process.stdin, 'end');
  return 0;
};
