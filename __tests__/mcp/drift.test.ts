import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { InMemoryTransport } from '@modelcontextprotocol/sdk/inMemory.js';
import { expect, it, onTestFinished } from 'vitest';
import { createServer } from '../../src/mcp/server.js';
import { openRepository } from '../../src/repo/repository.js';
import { RULES } from '../../src/rules/index.js';
import { createRepo, places } from '../support/repo.js';

it.each([
  'stale/import',
  'stale/value',
  'stale/version',
  'stale/signature',
  'stale/text',
  'stale/deprecated',
  'coverage/missing-entry',
])('shows %s in an uncommitted change, as the CLI does', async (rule) => {
  const { before = {}, files } = RULES.find(({ id }) => id === rule)!.examples.failing;
  const repo = createRepo();
  repo.commit(before);
  repo.write({ ...Object.fromEntries(Object.keys(before).map((path) => [path, null])), ...files });

  const [near, far] = InMemoryTransport.createLinkedPair();
  const client = new Client({ name: 'test', version: '1' });
  await createServer(await openRepository(repo.root), {}).connect(far);
  await client.connect(near);
  onTestFinished(() => client.close());

  const { content } = await client.callTool({ name: 'check_change', arguments: {} });
  const report = JSON.parse((content as [{ text: string }])[0].text);
  expect(places(report, rule)).not.toEqual([]);
  expect(report.findings).toEqual((await repo.check('--base', 'main')).findings);
});
