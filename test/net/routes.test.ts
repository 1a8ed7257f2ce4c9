import { spawn } from 'node:child_process';
import dns from 'node:dns';
import { once } from 'node:events';
import { syncBuiltinESMExports } from 'node:module';
import { connect } from 'node:net';
import { networkInterfaces } from 'node:os';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { createClient } from '../../src/net/client.js';
import { allowList, checkName, isPublicAddress } from '../../src/net/guard.js';
import { freePort, withServer } from '../helpers/loopback.js';
import { hit, withEngine, withSearcher } from '../helpers/onefold.js';
import { withProxy } from '../helpers/proxy.js';
import { withSocks, withTcp } from './socks-proxy.js';

function fetcher(proxy?: string) {
  const client = createClient({ proxy });
  onTestFinished(client.close);
  return (url: string, options = {}) => client.fetch({ url, timeoutMs: 20_000, maxBytes: 1000, ...options });
}
const hello = (_, response) => response.end('hello');

/** Stands in for the name server: every name has these addresses, or is unknown without any. */
function resolveTo(...addresses: string[]) {
  const found = addresses.map((address) => ({ address, family: 4 }));
  const unknown = Object.assign(new Error('unknown'), { code: 'ENOTFOUND' });
  const lookup = vi
    .spyOn(dns.promises, 'lookup')
    .mockImplementation(() => (found.length > 0 ? Promise.resolve(found) : Promise.reject(unknown)));
  syncBuiltinESMExports();
  onTestFinished(() => {
    lookup.mockRestore();
    syncBuiltinESMExports();
  });
  return lookup;
}

describe('a SOCKS proxy', () => {
  test.each([
    ['socks5h', 'localhost'],
    ['socks5', '127.0.0.1'],
  ])('%s is asked for %s, with its login, and the tunnel is used again', async (scheme, host) => {
    const [socks, { port }] = [await withSocks('me:s/cret'), await withServer(hello)];
    const fetch = fetcher(`${scheme}://me:s%2Fcret@${socks.address}`);
    await fetch(`http://localhost:${port}`);
    expect(String((await fetch(`http://localhost:${port}`)).body)).toBe('hello');
    expect(socks.hosts).toEqual([host]);
  });

  test('carries TLS, with the name of the site', async () => {
    let greeting = '';
    const port = await withTcp((socket) =>
      socket.once('data', (bytes) => {
        greeting = bytes.toString('latin1');
        socket.destroy();
      }),
    );
    const socks = await withSocks();
    await expect(fetcher(`socks5h://${socks.address}`)(`https://tea.example:${port}`)).rejects.toThrow();
    expect([greeting[0], greeting.includes('tea.example')]).toEqual(['\x16', true]);
  });

  test('that is down or refuses the login is named, and nothing goes around it', async () => {
    const [socks, { url, requests }] = [await withSocks('me:right'), await withServer(hello)];
    await expect(fetcher(`socks5h://127.0.0.1:${await freePort()}`)(url)).rejects.toThrow('cannot reach the proxy');
    await expect(fetcher(`socks5h://me:wrong@${socks.address}`)(url)).rejects.toThrow(
      /^the proxy refused .*Authentication failed\)$/,
    );
    expect(requests).toEqual([]);
  });
});

test('an engine uses the common proxy, its own, or none', async () => {
  const [socks, http] = [await withSocks(), await withProxy()];
  const [a, b, c] = await Promise.all(['a', 'b', 'c'].map((name) => withEngine([hit(name)])));
  const engines = { a: a.settings, b: { ...b.settings, proxy: http.url }, c: { ...c.settings, proxy: false } };
  const searcher = await withSearcher({ proxy: `socks5h://${socks.address}`, engines });
  expect((await searcher.search({ query: 'tea' })).results).toHaveLength(3);
  expect([socks.hosts.length, http.requests]).toEqual([1, [expect.stringContaining(b.url)]]);
});

const hasIpv6 = Object.values(networkInterfaces())
  .flat()
  .some(({ address }) => address === '::1');

test.runIf(hasIpv6)('a proxy at an IPv6 address is asked for a tunnel', async () => {
  const port = await withTcp((socket) => socket.once('data', () => socket.end('HTTP/1.1 403 No\r\n\r\n')), '::1');
  await expect(fetcher(`http://[::1]:${port}`)('https://tea.example/')).rejects.toThrow('(HTTP 403)');
});

describe('the guard behind a proxy', () => {
  const guard = allowList([]);

  test.each([
    [['198.18.0.7'], 200],
    [[], 200],
    [['127.0.0.1'], 'refused-address'],
  ])('where a name resolves to %j here: %s', async (addresses, outcome) => {
    const proxy = await withServer(hello);
    resolveTo(...addresses);
    const answer = await fetcher(proxy.url)('http://tea.example/', { guard }).catch((error) => error);
    expect(answer.status ?? answer.kind).toBe(outcome);
  });

  test('looks no name up with socks5h, and still refuses this machine', async () => {
    const [socks, { url, port }] = [await withSocks(), await withServer(hello)];
    const lookup = resolveTo();
    const fetch = fetcher(`socks5h://${socks.address}`);
    expect((await fetch(`http://tea.example:${port}`, { guard })).status).toBe(200);
    for (const own of [url, `http://localhost:${port}`]) {
      await expect(fetch(own, { guard })).rejects.toMatchObject({ kind: 'refused-address' });
    }
    expect([socks.hosts, lookup.mock.calls]).toEqual([['tea.example'], []]);
  });

  test.each(['printer', 'nas.local', 'app.localhost.', 'db.internal'])('%s is a local name', (name) => {
    expect(() => checkName(new URL(`http://${name}`), guard)).toThrow('not a public address');
    expect(() => checkName(new URL(`http://${name}`), allowList([name]))).not.toThrow();
  });
});

test('a NAT64 address is as public as the address inside it', () => {
  expect(['64:ff9b::11.0.0.1', '64:ff9b::10.0.0.1'].map(isPublicAddress)).toEqual([true, false]);
});

test('response headers of 20 KB are read', async () => {
  const { url } = await withServer((_, response) => response.setHeader('link', 'x'.repeat(20_000)).end());
  expect((await fetcher()(url)).status).toBe(200);
});

// Linux drops a connection's first packet while the server's queue is full, and sends it again after a second.
test.runIf(process.platform === 'linux')('a host with two addresses and a slow handshake is reached', async () => {
  const source = `const server = require('http').createServer((_, response) => response.end('far'));
    server.listen({ port: 0, host: '127.0.0.1', backlog: 1 }, () => console.log(String(server.address().port)));`;
  const child = spawn(process.execPath, ['-e', source]);
  onTestFinished(() => void child.kill('SIGKILL'));
  const port = Number(String((await once(child.stdout, 'data'))[0]));
  const second = await withServer(hello);
  await second.close();
  await once(second.server.listen(port, '127.0.0.2'), 'listening');
  child.kill('SIGSTOP');
  const queued = [0, 1].map(() => connect(port, '127.0.0.1').on('error', () => {}));
  await Promise.all(queued.map((socket) => once(socket, 'connect')));
  resolveTo('127.0.0.1', '127.0.0.2');
  const answer = fetcher()(`http://far.example:${port}`, { guard: allowList(['far.example']) });
  setTimeout(() => child.kill('SIGCONT'), 400);
  expect(String((await answer).body)).toBe('far');
});
