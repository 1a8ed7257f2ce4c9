// The checks of .ci/searxng-clients. The argument is the folder in which the clients are installed.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { Client } from '@modelcontextprotocol/sdk/client/index.js';
import { StdioClientTransport } from '@modelcontextprotocol/sdk/client/stdio.js';
import { builtInEngines } from '../dist/engines/index.js';
import { whileServing } from './serve.mjs';

const clients = resolve(process.argv[2]);
const RESULTS = [
  { url: 'https://tea.example/brew', title: 'A first cup of sencha', content: 'Let the kettle cool.' },
  { url: 'http://www.tea.example/brew/', title: 'A first cup of sencha', content: 'Let the kettle cool.' },
  { url: 'https://leaf.example/store', title: 'Storing leaves', content: 'Keep them dark and dry.' },
];

async function checkLangChain(url) {
  const { SearxngSearch } = createRequire(join(clients, 'package.json'))('@langchain/community/tools/searxng_search');
  const apiBase = url.slice(0, -1);
  assert.deepEqual(
    JSON.parse(`[${await new SearxngSearch({ apiBase }).invoke('green tea')}]`),
    [RESULTS[0], RESULTS[2]].map(({ title, url: link, content }) => ({ title, link, snippet: content })),
  );
  const unserved = new SearxngSearch({ apiBase, params: { categories: 'science' } });
  assert.equal(await unserved.invoke('green tea'), 'No good results found.');
  console.log('ok: LangChain');
}

async function checkMcpSearxng(url, name) {
  const client = new Client({ name: 'check', version: '1' });
  const args = [join(clients, 'node_modules', name, 'dist/cli.js')];
  await client.connect(new StdioClientTransport({ command: process.execPath, args, env: { SEARXNG_URL: url } }));
  async function call(tool, input) {
    const { content, isError } = await client.callTool({ name: tool, arguments: input });
    assert.ok(!isError, content[0].text);
    return content[0].text;
  }
  try {
    const filtered = { engines: 'searxng', time_range: 'month', language: 'en', pageno: 1, min_score: 0.3 };
    for (const options of [{}, { categories: 'general' }, filtered]) {
      const text = await call('searxng_web_search', { query: 'green tea', ...options });
      assert.deepEqual(text.match(/(?<=^URL: ).*/gm), [RESULTS[0].url, RESULTS[2].url], text);
    }
    assert.match(await call('searxng_web_search', { query: '绿茶', categories: 'sample' }), /Title: .*绿茶/);
    assert.match(await call('searxng_search_suggestions', { query: '!sci' }), /!science/);
    assert.match(await call('searxng_instance_info', {}), /"science"/);
  } finally {
    await client.close();
  }
  console.log(`ok: ${name}`);
}

const engine = createServer((_request, response) => response.end(JSON.stringify({ results: RESULTS })));
await once(engine.listen(0, '127.0.0.1').unref(), 'listening');
const engines = {
  ...Object.fromEntries(builtInEngines.map(({ name }) => [name, { enabled: false }])),
  searxng: { baseUrl: `http://127.0.0.1:${engine.address().port}`, minIntervalMs: 0 },
};
const config = join(clients, 'onefold.yaml');
writeFileSync(config, JSON.stringify({ server: { basePath: '/find/' }, dataDir: clients, engines }));

await whileServing('dist/cli/main.js', ['--config', config], async (url) => {
  await checkLangChain(url);
  for (const name of ['mcp-searxng-1', 'mcp-searxng-2']) await checkMcpSearxng(url, name);
});
