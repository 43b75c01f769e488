import { once } from 'node:events';
import http from 'node:http';
import net from 'node:net';
import { expect, it, onTestFinished } from 'vitest';
import { places } from '../support/repo.js';
import { openPullRequest } from '../support/runner.js';

const verifying = (command: string, more = '') =>
  `# A\n\n## Verification\n\n\`\`\`sh\n${command}\n\`\`\`\n${more}`;

it('verifies only changed or impacted docs, only when asked, and without the token', async () => {
  const { run, checkout } = await openPullRequest(
    {
      'other.md': verifying('touch other'),
      'api.md': verifying('env > seen; false', '\n## Paths\n\n- api.js\n'),
      'api.js': 'a()',
    },
    { 'api.js': 'b()' },
  );
  await run();
  expect(checkout.exists('seen')).toBe(false);

  const { code, report } = await run({
    inputs: { verify: 'true' },
    env: { COPY: 'Bearer secret-token', ACTIONS_RUNTIME_TOKEN: 'runtime' },
  });
  expect([code, places(report, 'verify'), checkout.exists('other')]).toEqual([
    1,
    ['verify/failed api.md:6'],
    false,
  ]);
  expect(checkout.read('seen')).not.toMatch(/secret-token|runtime|GITHUB_OUTPUT/);
});

it.each(['pull_request_target', 'workflow_run'])('refuses to verify on %s', async (event) => {
  const { run, checkout } = await openPullRequest({ 'a.md': '' }, { 'a.md': verifying('touch ran') });
  const { code, log } = await run({ event, inputs: { verify: 'true' } });
  expect([code, log, checkout.exists('ran')]).toEqual([2, expect.stringContaining('is refused'), false]);
});

it("lets the base branch's present config judge", async () => {
  const { run } = await openPullRequest(
    { 'a.md': '# A\n' },
    { 'a.md': '![](a.md) [b](b.md)\n', '.docgate.yml': 'rules: { link/missing-target: off }\n' },
    { meanwhile: { '.github/docgate.yml': 'rules: { style/alt-text: error }\n' } },
  );
  expect((await run()).code).toBe(0);
  const { code, report } = await run({ inputs: { 'config-from': 'base' } });
  expect([code, report.findings.map(({ rule }: any) => rule)]).toEqual([
    1,
    ['policy/lowered-severity', 'style/alt-text', 'link/missing-target'],
  ]);
});

it("lets a maintainer's label approve a loosening", async () => {
  const { run, api } = await openPullRequest(
    { 'a.md': '', '.docgate.yml': 'strict: true\n' },
    { '.docgate.yml': 'strict: true\nexclude: [a.md]\n' },
  );
  expect((await run()).code).toBe(1);
  api.pull.labels = [{ name: 'docs-reviewed' }];
  expect((await run()).code).toBe(0);
});

it('reaches the API through the proxy of the runner', async () => {
  const { run, api } = await openPullRequest({ 'a.md': '' }, { 'a.md': '[b](b.md)\n' });
  const asked: string[] = [];
  // Whatever is asked for, the tunnel leads to the stand-in.
  const proxy = http.createServer().on('connect', (request, socket) => {
    asked.push(request.url!);
    const target = net.connect(Number(new URL(api.url).port), '127.0.0.1', () => {
      socket.write('HTTP/1.1 200 OK\r\n\r\n');
      socket.pipe(target).pipe(socket);
    });
    for (const end of [socket, target]) end.on('error', () => undefined);
  });
  await once(proxy.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void proxy.close());

  // The toolkit exempts a few spellings of loopback from the proxy, but not this one.
  const url = api.url.replace('127.0.0.1', '[::ffff:7f00:1]');
  await run({
    env: {
      GITHUB_API_URL: url,
      http_proxy: `http://127.0.0.1:${(proxy.address() as net.AddressInfo).port}`,
      no_proxy: '',
      NO_PROXY: '',
    },
  });
  expect([asked.length > 0, api.checkRuns.length]).toEqual([true, 1]);
});
