import { join } from 'node:path';
import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { StdioClientTransport } from '@modelcontextprotocol/sdk/client/stdio.js';
import { expect, onTestFinished, test } from 'vitest';
import { BIN, runCli } from '../helpers/cli.js';
import { hit, testSettings, withEngine } from '../helpers/onefold.js';
import { tempDir } from '../helpers/temp.js';

async function commandLine() {
  const [a, b, down] = await Promise.all([
    withEngine([hit('x'), hit('y')]),
    withEngine([{ ...hit('y'), url: 'http://www.y.example/' }]),
    withEngine(({ response }) => void response.writeHead(500).end()),
  ]);
  const settings = testSettings({
    engines: { a: a.settings, b: b.settings, down: down.settings },
    search: { deadlineMs: 60_000 },
  });
  return ['mcp', '--config', join(tempDir({ 'onefold.yaml': JSON.stringify(settings) }), 'onefold.yaml')];
}

test("the SDK's client lists the tool, searches, and is told what went wrong", async () => {
  const client = new Client({ name: 'test', version: '1' });
  await client.connect(new StdioClientTransport({ command: process.execPath, args: [BIN, ...(await commandLine())] }));
  onTestFinished(() => client.close());
  const search = (request) => client.callTool({ name: 'search', arguments: request });

  const { tools } = await client.listTools();
  expect(tools).toMatchObject([
    { name: 'search', inputSchema: { required: ['query'], properties: { limit: { default: 10 } } } },
  ]);

  const found = await search({ query: 'tea', limit: 1 });
  expect(found.structuredContent).toMatchObject({
    total: 2,
    results: [{ url: 'https://y.example/', engines: ['a', 'b'], folded: ['http://www.y.example/'] }],
    engines: [{ status: 'ok' }, { status: 'ok' }, { name: 'down', status: 'error' }],
  });
  expect(found.content[0].text).toMatch(/^1\. y\nhttps:\/\/y\.example\/\nAbout y\..*Showing 1 of 2.*down: error/s);
  expect((await search({ query: 'green tea', category: 'sample' })).content[0].text).toMatch(/^These are sample/);

  for (const [request, cause] of [
    [{ query: 'tea', engines: ['down'] }, /no engine answered/],
    [{ query: 'tea', engines: ['nope'] }, /unknown engine "nope"/],
    [{ query: ' ' }, /empty/],
    [{ query: 'tea', time: 'hour' }, /time/],
  ]) {
    expect(await search(request)).toMatchObject({ isError: true, content: [{ text: expect.stringMatching(cause) }] });
  }
});

test('a client that closes its end at once still gets its answer, and nothing else', async () => {
  const call = { jsonrpc: '2.0', id: 1, method: 'tools/call', params: { name: 'search', arguments: { query: 'tea' } } };
  const { code, stdout, stderr } = await runCli(await commandLine(), { input: `not json\n${JSON.stringify(call)}\n` });
  expect([code, JSON.parse(stdout).result.structuredContent.total]).toEqual([0, 2]);
  expect(stderr).toMatch(/could not be handled/);
});

test('a cancelled call gets no answer, and keeps nobody waiting for its engine', async () => {
  const hanging = await withEngine(() => new Promise(() => {}));
  const settings = testSettings({ engines: { a: hanging.settings }, search: { deadlineMs: 60_000 } });
  const config = join(tempDir({ 'onefold.yaml': JSON.stringify(settings) }), 'onefold.yaml');
  const input = [
    { id: 1, method: 'tools/call', params: { name: 'search', arguments: { query: 'tea' } } },
    { method: 'notifications/cancelled', params: { requestId: 1 } },
    { id: 2, method: 'ping' },
  ].map((message) => `${JSON.stringify({ jsonrpc: '2.0', ...message })}\n`);
  const { code, stdout } = await runCli(['mcp', '--config', config], { input: input.join('') });
  expect([code, JSON.parse(stdout).id]).toEqual([0, 2]);
});
