import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { gzipSync } from 'node:zlib';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { challengePage } from '../helpers/engine-pages.js';
import { withServer } from '../helpers/loopback.js';
import { hit, hitsPage, withEngine, withSearcher } from '../helpers/onefold.js';
import { withProxy } from '../helpers/proxy.js';

async function searchBeside(misbehave, deadlineMs = 60_000) {
  const [good, bad] = [await withEngine([hit('tea')]), await withEngine(({ response }) => void misbehave(response))];
  const engines = { good: good.settings, bad: bad.settings };
  const answer = await (await withSearcher({ engines, search: { deadlineMs } })).search({ query: 'tea' });
  expect(answer.results.map(({ title }) => title)).toEqual(['tea']);
  expect(answer.error).toBeUndefined();
  return answer.engines[1];
}

const page = hitsPage([hit('coffee')]);

test.each([
  ['resets', 'error', (response) => response.socket.resetAndDestroy()],
  [
    'breaks off',
    'error',
    (response) => response.writeHead(200, { 'content-length': 9999 }).write(page, () => response.destroy()),
  ],
  ['speaks no HTTP', 'error', (response) => response.socket.end('rubbish\r\n\r\n')],
  ['redirects in a loop', 'error', (response) => response.writeHead(302, { location: '/again' }).end()],
  [
    'inflates past the cap',
    'error',
    (response) => response.writeHead(200, { 'content-encoding': 'gzip' }).end(gzipSync(page + ' '.repeat(5e6))),
  ],
  ['sends broken gzip', 'error', (response) => response.writeHead(200, { 'content-encoding': 'gzip' }).end(page)],
  ['sends nothing', 'error', (response) => response.end()],
  ['fails with a page of hits', 'error', (response) => response.writeHead(500).end(page)],
  ['answers 429', 'blocked', (response) => response.writeHead(429).end()],
  ['answers 403', 'blocked', (response) => response.writeHead(403).end(page)],
  ['sends a challenge', 'blocked', (response) => response.end(challengePage())],
  ['finds nothing', 'empty', (response) => response.end(hitsPage([]))],
])('an engine that %s is `%s`, and the other is shown', async (_, status, misbehave) => {
  const report = await searchBeside(misbehave);
  expect(report).toMatchObject({ name: 'bad', status, count: 0 });
  expect(report.reason).toEqual(status === 'empty' ? undefined : expect.stringMatching(/^[a-z_]+$/));
});

test.each(['hangs', 'drips'])('an engine that %s is aborted at the deadline', async (fault) => {
  let aborted: Promise<unknown>;
  const report = await searchBeside((response) => {
    const drip = setInterval(() => fault === 'drips' && response.write(' '), 50);
    aborted = once(response, 'close').then(() => clearInterval(drip));
  }, 2000);
  expect(report.status).toBe('timeout');
  await aborted;
});

test('progress shows the quick engine while the slow one is out, and the order of answering changes nothing', async () => {
  const answers = [];
  for (const slow of ['a', 'b']) {
    const gate = new EventTarget();
    const opened = once(gate, 'open');
    const engine = (name, hits) => withEngine(() => (name === slow ? opened.then(() => hits) : hits));
    const [a, b] = [await engine('a', [hit('x'), hit('y')]), await engine('b', [hit('z'), hit('y')])];
    const seen = [];
    const searcher = await withSearcher({ engines: { a: a.settings, b: b.settings }, search: { deadlineMs: 60_000 } });
    const { results } = await searcher.search({ query: 'tea' }, (soFar, pending) => {
      seen.push([soFar.results.length, pending]);
      if (pending.length === 1) gate.dispatchEvent(new Event('open'));
    });
    expect(seen).toEqual([
      [0, ['a', 'b']],
      [2, [slow]],
    ]);
    answers.push(results);
  }
  expect(answers[0]).toEqual(answers[1]);
});

test('a GET engine and a POST engine decode the query once and get it exactly', async () => {
  const got = [];
  const { url: baseUrl } = await withServer(async (request, response) => {
    const parameters = request.method === 'POST' ? await text(request) : request.url.split('?')[1];
    got.push([request.method, new URLSearchParams(parameters).get('q')]);
    response.end(challengePage());
  });
  const query = '绿茶 C++ 100% "a&b" -c site:d.example';
  await (await withSearcher({ engines: { bing: { baseUrl }, duckduckgo: { baseUrl } } })).search({ query });
  expect(got.sort()).toEqual([
    ['GET', query],
    ['POST', query],
  ]);
});

test('charsets are read from the header and from the page', async () => {
  const serving = (title, encoding, type, head = '') =>
    withEngine(({ response }) =>
      response
        .setHeader('content-type', type)
        .end(iconv.encode(head + hitsPage([{ ...hit(encoding), title }]), encoding)),
    );
  const a = await serving('绿茶', 'gbk', 'text/html; charset=GBK');
  const b = await serving('コーヒー', 'sjis', 'text/html', '<meta charset="Shift_JIS">');
  const { results } = await (await withSearcher({ engines: { a: a.settings, b: b.settings } })).search({
    query: 'tea',
  });
  expect(results.map(({ title }) => title).sort()).toEqual(['コーヒー', '绿茶']);
});

test('a key that an API quotes in its complaint is not passed on', async () => {
  const { url: baseUrl } = await withServer((_, response) =>
    response.writeHead(400).end('{"message":"Bad key s3cret-key"}'),
  );
  const answer = await (await withSearcher({ engines: { serper: { baseUrl, apiKey: 's3cret-key' } } })).search({
    query: 'tea',
  });
  expect(answer).toMatchObject({ engines: [{ status: 'error' }], error: { code: 'engines_failed' } });
  expect(JSON.stringify(answer)).not.toContain('s3cret');
});

test.each([
  ['baidu', '/static/captcha/x'],
  ['sogou', '/antispider/?from=x'],
])('%s is blocked by a redirect to %s, which is not followed', async (name, location) => {
  const { url: baseUrl, requests } = await withServer((_, response) => response.writeHead(302, { location }).end());
  const { engines } = await (await withSearcher({ engines: { [name]: { baseUrl } } })).search({ query: 'tea' });
  expect([engines[0].status, requests.length]).toEqual(['blocked', 1]);
});

test('a redirect to another host stays at the baseUrl', async () => {
  const elsewhere = await withServer((_, response) => response.end(), '127.0.0.2');
  const { url: baseUrl, requests } = await withServer((request, response) =>
    request.url === '/next'
      ? response.end(challengePage())
      : response.writeHead(302, { location: `${elsewhere.url}/next` }).end(),
  );
  await (await withSearcher({ engines: { bing: { baseUrl } } })).search({ query: 'tea' });
  expect([requests[1], elsewhere.requests]).toEqual(['/next', []]);
});

test('searches and suggestions go through the proxy, and nowhere while it is down', async () => {
  const vias = [];
  const { url: baseUrl } = await withServer((request, response) => {
    vias.push(request.headers.via);
    response.end('["te",["tea"]]');
  });
  const proxy = await withProxy();
  const searcher = await withSearcher({ proxy: proxy.url, engines: { bing: { baseUrl } } });
  await searcher.search({ query: 'tea' });
  expect(await searcher.suggest('te')).toEqual(['tea']);
  await proxy.close();
  expect((await searcher.search({ query: 'tea' })).engines).toMatchObject([
    { status: 'error', message: expect.stringContaining('proxy') },
  ]);
  expect(await searcher.suggest('te')).toEqual([]);
  expect(vias).toEqual(['proxy', 'proxy']);
});
