import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { brotliCompressSync, gzipSync } from 'node:zlib';
import { describe, expect, onTestFinished, test } from 'vitest';
import { createClient } from '../../src/net/client.js';
import { Jar } from '../../src/net/cookies.js';
import { allowList, isPublicAddress } from '../../src/net/guard.js';
import { retryAfterMs } from '../../src/net/retry-after.js';
import { freePort, withServer } from '../helpers/loopback.js';
import { withProxy } from '../helpers/proxy.js';

function fetcher(proxy?: string) {
  const client = createClient({ proxy });
  onTestFinished(client.close);
  return (url: string, options = {}) => client.fetch({ url, timeoutMs: 60_000, maxBytes: 1000, ...options });
}
const redirectTo =
  (location: string, status = 302) =>
  (_, response) =>
    response.writeHead(status, { location }).end();
const echo = async (request, response) =>
  response.end(JSON.stringify({ method: request.method, headers: request.headers, body: await text(request) }));
const echoed = ({ body }) => JSON.parse(body.toString());

test.each([
  ['gzip', gzipSync],
  ['br', brotliCompressSync],
])('the size cap counts a %s body after decompression', async (encoding, compress) => {
  const { url } = await withServer((request, response) =>
    response.writeHead(200, { 'content-encoding': encoding }).end(compress(Buffer.alloc(+request.url.slice(1), 'a'))),
  );
  const fetch = fetcher();
  expect((await fetch(`${url}/1000`)).body.toString()).toBe('a'.repeat(1000));
  await expect(fetch(`${url}/1001`)).rejects.toMatchObject({ kind: 'too-large' });
  expect((await fetch(`${url}/90000`, { truncate: true })).body.toString()).toBe('a'.repeat(1000));
});

test('a connection is used again, and one that the server dropped meanwhile is replaced', async () => {
  const ports = [];
  const { url } = await withServer((request, response) => {
    ports.push(request.socket.remotePort);
    if (ports.length === 2) request.socket.resetAndDestroy();
    else response.end('ok');
  });
  const fetch = fetcher();
  await fetch(url);
  expect((await fetch(url)).body.toString()).toBe('ok');
  expect(ports[1]).toBe(ports[0]);
  expect(ports[2]).not.toBe(ports[0]);
});

test('a signal ends the request and closes its connection', async () => {
  const controller = new AbortController();
  let closed: Promise<unknown>;
  const { url } = await withServer((_, response) => {
    closed = once(response, 'close');
    controller.abort();
  });
  await expect(fetcher()(url, { signal: controller.signal })).rejects.toMatchObject({ kind: 'timeout' });
  await closed;
});

test('closing the client ends a request on a reused connection, and does not send it again', async () => {
  const client = createClient();
  const { url, requests } = await withServer((_, response) =>
    requests.length === 1 ? response.end() : client.close(),
  );
  const request = { url, timeoutMs: 60_000, maxBytes: 1000 };
  await client.fetch(request);
  await expect(client.fetch(request)).rejects.toMatchObject({ kind: 'timeout' });
  expect(requests).toHaveLength(2);
});

test('an error names the host and never the path or query', async () => {
  const host = `127.0.0.1:${await freePort()}`;
  await expect(fetcher()(`http://${host}/?key=secret`)).rejects.toMatchObject({
    kind: 'unreachable',
    message: `cannot reach ${host}: the connection was refused`,
  });
});

describe('redirects', () => {
  test('cookies set on the way are sent on, beside those of the request', async () => {
    const { url } = await withServer((request, response) =>
      request.url === '/end'
        ? echo(request, response)
        : response.writeHead(302, { location: '/end', 'set-cookie': 'a=1' }).end(),
    );
    const response = await fetcher()(url, { jar: new Jar(), cookies: { b: '2' } });
    expect(response.url).toBe(`${url}/end`);
    expect(echoed(response).headers.cookie).toBe('b=2; a=1');
  });

  test('another origin gets no key', async () => {
    const { url } = await withServer(redirectTo((await withServer(echo)).url));
    const { headers } = echoed(await fetcher()(url, { headers: { 'x-api-key': 'secret', 'user-agent': 'Tea' } }));
    expect(headers['user-agent']).toBe('Tea');
    expect(headers).not.toHaveProperty('x-api-key');
  });

  test.each([
    [302, { method: 'GET', body: '' }],
    [307, { method: 'POST', body: 'q=a+%26+b' }],
  ])('a form meets %i as in a browser', async (status, expected) => {
    const { url } = await withServer(redirectTo((await withServer(echo)).url, status));
    expect(echoed(await fetcher()(url, { form: { q: 'a & b' } }))).toMatchObject(expected);
  });

  test.each(['/again', 'mailto:tea@shop.example'])('one that leads to %s for ever is an error', async (location) => {
    await expect(fetcher()((await withServer(redirectTo(location))).url)).rejects.toMatchObject({ kind: 'redirect' });
  });
});

describe('the address guard', () => {
  test('knows which addresses are public', () => {
    const closed = [
      '127.0.0.9',
      '10.1.2.3',
      '192.168.0.1',
      '169.254.0.1',
      '100.64.0.1',
      '0.0.0.0',
      '::1',
      'fe80::1',
      'fd00::1',
      '::ffff:10.0.0.1',
    ];
    expect(closed.filter(isPublicAddress)).toEqual([]);
    expect(['11.0.0.1', '2a00::1'].every(isPublicAddress)).toBe(true);
  });

  test.each(['127.0.0.1', 'localhost', '2130706433', '[::ffff:127.0.0.1]'])(
    'refuses %s, also on an open connection',
    async (host) => {
      const { url, port, requests } = await withServer(echo);
      const fetch = fetcher();
      await fetch(url);
      await expect(fetch(`http://${host}:${port}`, { guard: allowList([]) })).rejects.toMatchObject({
        kind: 'refused-address',
      });
      expect(requests).toHaveLength(1);
    },
  );

  test('checks each redirect, with and without a proxy', async () => {
    const inner = await withServer(echo, '127.0.0.2');
    const outer = await withServer(redirectTo(inner.url));
    for (const proxy of [undefined, (await withProxy()).url]) {
      await expect(fetcher(proxy)(outer.url, { guard: allowList(['127.0.0.1']) })).rejects.toThrow(
        '127.0.0.2 is not a public',
      );
    }
    expect([outer.requests.length, inner.requests.length]).toEqual([2, 0]);
    expect((await fetcher()(outer.url, { guard: allowList(['127.0.0.0/8']) })).status).toBe(200);
  });

  test('connects to an allowed name', async () => {
    const { port } = await withServer(echo);
    expect((await fetcher()(`http://localhost:${port}`, { guard: allowList(['localhost']) })).status).toBe(200);
  });
});

test('through a proxy, HTTP is forwarded with its credentials and HTTPS asks for a tunnel', async () => {
  const [proxy, { url, port }] = [await withProxy(), await withServer(echo)];
  const fetch = fetcher(proxy.url.replace('//', '//me:secret@'));
  expect(echoed(await fetch(url)).headers).toMatchObject({
    via: 'proxy',
    'proxy-authorization': `Basic ${btoa('me:secret')}`,
  });
  await expect(fetch(`https://127.0.0.1:${port}`)).rejects.toThrow('the proxy refused');
  expect(proxy.tunnels).toEqual([`127.0.0.1:${port}`]);
});

test.each([
  ['120', 120_000],
  ['Thu, 01 Jan 1970 00:01:00 GMT', 60_000],
  ['soon', undefined],
])('Retry-After: %s', (value, ms) => {
  expect(retryAfterMs({ 'retry-after': value }, 0)).toBe(ms);
});
