import { once } from 'node:events';
import { request } from 'node:http';
import { connect } from 'node:net';
import { expect, onTestFinished, test } from 'vitest';
import { parseConfig } from '../../src/config/parse.js';
import { hit, withEngine, withOnefold } from '../helpers/onefold.js';

const KEY = 'a-long-enough-key';

/** `fetch` would replace Host and add headers of its own. */
async function send(url, headers = {}, method = 'GET', body = undefined) {
  const [response] = await once(request(url, { method, headers, agent: false }).end(body), 'response');
  response.resume();
  return response;
}

async function serving(server = {}) {
  const engine = await withEngine([hit('x')]);
  const { url } = await withOnefold({ server, engines: { a: engine.settings }, search: { cacheSeconds: 0 } });
  return { url, port: new URL(url).port, requests: engine.requests };
}

test('a name that anyone can register is refused with the server’s own port, unless it is allowed', async () => {
  const { url, port } = await serving({ allowedHosts: ['find.example.org'] });
  const status = async (host) => (await send(`${url}api/search?q=tea`, { host })).statusCode;
  for (const name of ['far.example.com', 'FAR.example.com.', 'a_b.example.co.uk', 'me.github.io', '127.0.0.1.nip.io']) {
    expect([name, await status(`${name}:${port}`)]).toEqual([name, 403]);
  }
  const own = ['localhost', '[::1]', '10.0.0.7', 'search', 'search.lan', 'host.docker.internal', 'pi.home.arpa'];
  for (const host of [...[...own, 'find.example.org'].map((name) => `${name}:${port}`), 'far.example.com']) {
    expect([host, await status(host)]).toEqual([host, 200]);
  }
});

test('preferences are saved from their own origin only, also over plain HTTP', async () => {
  const { url } = await serving();
  const form = { host: 'search.lan:8080', 'content-type': 'application/x-www-form-urlencoded' };
  const status = async (headers) =>
    (await send(`${url}preferences`, { ...form, ...headers }, 'POST', 'safe=0')).statusCode;
  expect(await status({ origin: 'http://search.lan:8080' })).toBe(303);
  expect(await status({ origin: 'http://front.lan', 'x-forwarded-host': 'front.lan' })).toBe(303);
  for (const origin of ['http://far.example', 'null', 'http://search.lan:81'])
    expect(await status({ origin })).toBe(403);
  expect(await status({ 'sec-fetch-site': 'cross-site' })).toBe(403);
});

test('HEAD, a picture’s address and another site’s script start no search, and a link does', async () => {
  const { url, requests } = await serving({ corsOrigins: ['https://app.example'] });
  const far = { 'sec-fetch-site': 'cross-site' };
  for (const path of ['search?q=x', 'search?q=x&format=json', 'compare?q=x', 'api/search?q=x', 'api/overlap?q=x']) {
    expect((await send(url + path, {}, 'HEAD')).statusCode).toBe(200);
    for (const headers of [
      { accept: 'image/avif,image/webp,*/*;q=0.8' },
      ...['image', 'iframe', 'script', 'empty'].map((part) => ({ ...far, 'sec-fetch-dest': part })),
      { ...far, 'sec-fetch-dest': 'document', 'sec-purpose': 'prefetch' },
    ]) {
      expect([path, headers, (await send(url + path, headers)).statusCode]).toEqual([path, headers, 403]);
    }
  }
  expect(requests).toHaveLength(0);
  await once(await send(`${url}search?q=x`, { ...far, 'sec-fetch-dest': 'document' }), 'end');
  await send(`${url}api/search?q=y`, { ...far, 'sec-fetch-dest': 'empty', origin: 'https://app.example' });
  expect(requests).toHaveLength(2);
});

test('protected pages ask for a key as a password', async () => {
  const { url } = await serving({ apiKeys: [KEY], protectPages: true });
  const authorization = `Basic ${btoa(`anyone:${KEY}`)}`;
  for (const path of ['', 'search?q=x', 'preferences', 'compare', 'stats', 'metrics', 'autocompleter?q=!s', 'config']) {
    const refused = await send(url + path);
    expect([path, refused.statusCode, refused.headers['www-authenticate']]).toEqual([
      path,
      401,
      expect.stringMatching(/^Basic /),
    ]);
    expect((await send(url + path, { authorization })).statusCode).toBe(200);
  }
  expect((await send(`${url}healthz`)).statusCode).toBe(200);
  expect(() => parseConfig({ server: { protectPages: true } })).toThrow('without server.apiKeys');
});

test('uploads that stall hold no place of a search or a merge', async () => {
  const { url, port } = await serving({ maxSearches: 2 });
  for (let count = 0; count < 4; count++) {
    const socket = connect(Number(port), '127.0.0.1');
    onTestFinished(() => void socket.destroy());
    await new Promise((sent) =>
      socket.write('POST /api/merge HTTP/1.1\r\nHost: x\r\nContent-Length: 100\r\n\r\n[', sent),
    );
  }
  await send(`${url}healthz`);
  expect((await send(`${url}api/search?q=x`)).statusCode).toBe(200);
  expect((await send(`${url}api/merge`, {}, 'POST', '[]')).statusCode).toBe(200);
});

test('a forwarded address is one client whatever its port', async () => {
  const { url } = await serving({ trustedProxies: ['loopback'], searchesPerMinute: 1 });
  const statuses = [];
  const hops = ['203.0.113.1:501', '203.0.113.2:502, 127.0.0.1:9', '[2001:db8::1]:503', '203.0.113.1', '2001:db8::2'];
  for (const hop of hops) statuses.push((await send(`${url}api/search?q=x`, { 'x-forwarded-for': hop })).statusCode);
  expect(statuses).toEqual([200, 200, 200, 429, 429]);
});

test('thousands of bangs are refused for their length', async () => {
  const { url } = await serving();
  const headers = { 'content-type': 'application/x-www-form-urlencoded' };
  for (const format of ['json', 'html']) {
    const response = await fetch(`${url}search?format=${format}`, {
      method: 'POST',
      headers,
      body: `q=${'!a+'.repeat(20_000)}`,
    });
    expect([response.status, await response.text()]).toEqual([400, expect.stringContaining('too long')]);
  }
});
