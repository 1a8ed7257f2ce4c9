import { Client, StreamableHTTPClientTransport } from '@modelcontextprotocol/client';
import { StdioClientTransport } from '@modelcontextprotocol/client/stdio';
import { Client as EarlierClient } from '@modelcontextprotocol/sdk/client/index.js';
import { StreamableHTTPClientTransport as EarlierTransport } from '@modelcontextprotocol/sdk/client/streamableHttp.js';
import { expect, onTestFinished, test } from 'vitest';
import { BIN } from '../helpers/cli.js';
import { withOnefold } from '../helpers/onefold.js';
import { tempDir } from '../helpers/temp.js';

const KEY = 'a-long-enough-key';
const NAME = { name: 'test', version: '1' };
const TEA = { query: 'green tea', category: 'sample' };
const requestInit = { headers: { Authorization: `Bearer ${KEY}` } };
const currentClient = () => new Client(NAME, { versionNegotiation: { mode: { pin: '2026-07-28' } } });

async function connected(client, transport) {
  await client.connect(transport);
  onTestFinished(() => client.close());
  return (request) => client.callTool({ name: 'search', arguments: request });
}

test.each([
  ['current', currentClient, StreamableHTTPClientTransport],
  ['earlier', () => new EarlierClient(NAME), EarlierTransport],
])('a client of the %s revision searches over HTTP, under the rate limit', async (_, client, Transport) => {
  const { url } = await withOnefold({ server: { apiKeys: [KEY], searchesPerMinute: 1 } });
  const search = await connected(client(), new Transport(new URL('mcp', url), { requestInit }));
  const { content, structuredContent } = await search(TEA);
  expect(structuredContent.results.length).toBeGreaterThan(3);
  expect(JSON.parse(content[1].text)).toEqual(structuredContent);
  expect(await search(TEA)).toMatchObject({
    isError: true,
    content: [{ text: expect.stringContaining('limit is 1') }],
  });
});

test('a client of the current revision alone searches on standard input', async () => {
  const env = { ONEFOLD_DATA_DIR: tempDir() };
  const transport = new StdioClientTransport({ command: process.execPath, args: [BIN, 'mcp'], env });
  const search = await connected(currentClient(), transport);
  expect((await search(TEA)).structuredContent.sample).toBe(true);
});

test('numbers may come as text, and no schema lists numbers', async () => {
  const { url } = await withOnefold();
  const client = new EarlierClient(NAME);
  const search = await connected(client, new EarlierTransport(new URL('mcp', url)));
  const [{ inputSchema }] = (await client.listTools()).tools;
  expect(inputSchema.properties.safe).toMatchObject({ type: 'integer', minimum: 0, maximum: 2 });
  expect(inputSchema.required).toEqual(['query']);
  expect(JSON.stringify(inputSchema)).not.toMatch(/"enum":\[[^\]"]/);
  expect((await search({ ...TEA, safe: '1', page: '1', limit: '2' })).structuredContent.results).toHaveLength(2);
  expect((await search({ ...TEA, safe: 2 })).isError).toBe(false);
  for (const wrong of [{ safe: 'yes' }, { page: '' }, { limit: '-1' }, { safe: '3' }]) {
    expect((await search({ ...TEA, ...wrong })).isError).toBe(true);
  }
});

test('no key, another origin and another method are refused', async () => {
  const { url } = await withOnefold({ server: { apiKeys: [KEY] } });
  const status = async (init) => (await fetch(`${url}mcp`, init)).status;
  expect(await status({ method: 'POST', body: '{}' })).toBe(401);
  expect(await status({ method: 'POST', headers: { ...requestInit.headers, Origin: 'http://far.example' } })).toBe(403);
  expect(await status(requestInit)).toBe(405);
});
