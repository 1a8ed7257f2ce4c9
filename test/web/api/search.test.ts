import { describe, expect, test } from 'vitest';
import { hit, withEngine, withOnefold } from '../../helpers/onefold.js';
import { withCheckedApi } from './checked-api.js';

const failing = () => withEngine(({ response }) => void response.writeHead(500).end());

describe('answers match the OpenAPI document', () => {
  test('with folds, the cache and a failed engine', async () => {
    const [a, b, c] = await Promise.all([withEngine([hit('x'), hit('y')]), withEngine([hit('y')]), failing()]);
    const { call } = await withCheckedApi({ engines: { a: a.settings, b: b.settings, c: c.settings } });
    const { status, body } = await call('api/search?q=tea');
    expect([status, body.results.map(({ title }) => title)]).toEqual([200, ['y', 'x']]);
    expect((await call('api/search?q=tea&engines=a')).body.engines[0].cached).toBe(true);
    expect((await call('api/search?q=tea&engines=a&page=2')).body.repeats).toBe(2);
    expect((await call('api/search?q=tea&engines=a&time=day')).body.skipped).toHaveLength(1);
    expect((await call('api/search?q=tea&engines=c')).status).toBe(502);
    expect((await call('api/search?q=green+tea&category=sample')).body.sample).toBe(true);
  });

  test('for every documented value of a parameter', async () => {
    const { call, document } = await withCheckedApi();
    for (const { name, schema } of document.paths['/api/search'].get.parameters) {
      for (const value of schema.enum ?? (schema.type === 'boolean' ? [true, false] : [])) {
        expect((await call(`api/search?q=tea&category=sample&${name}=${value}`)).status, name).not.toBe(400);
      }
    }
  });

  test('for refusals', async () => {
    const { call, document } = await withCheckedApi({
      server: { apiKeys: ['a-long-enough-key'], searchesPerMinute: 2 },
    });
    const headers = { 'X-API-Key': 'a-long-enough-key' };
    const codeOf = async (...request) => (await call(...request)).body.error.code;
    expect(document.security).toHaveLength(2);
    expect(await codeOf('api/search?q=tea')).toBe('unauthorized');
    expect(await codeOf('api/search/stream?q=tea')).toBe('unauthorized');
    expect(await codeOf('api/merge', { method: 'POST', body: '[]' })).toBe('unauthorized');
    expect(await codeOf('api/search?q=', { headers })).toBe('empty_query');
    expect(await codeOf('api/search/stream?q=tea&engines=nope', { headers })).toBe('unknown_engine');
    expect(await codeOf('api/merge', { method: 'POST', body: '[]', headers })).toBe('rate_limited');
  });

  test('under a base path', async () => {
    const { document } = await withCheckedApi({ server: { basePath: '/find/' } });
    expect(document.servers).toEqual([{ url: '/find' }]);
  });
});

test('an unknown route and a wrong method get errors in JSON', async () => {
  const { url } = await withOnefold();
  const [unknown, wrong] = await Promise.all([fetch(`${url}api/nope`), fetch(`${url}api/merge`)]);
  expect([unknown.status, (await unknown.json()).error.code]).toEqual([404, 'not_found']);
  expect([wrong.status, wrong.headers.get('allow'), (await wrong.json()).error.code]).toEqual([
    405,
    'POST',
    'method_not_allowed',
  ]);
});

test('the stream shows a quick engine while a slow one is still out', async () => {
  let release: (hits: object[]) => void;
  const held = new Promise((resolve) => {
    release = resolve;
  });
  const [quick, slow] = await Promise.all([withEngine([hit('x')]), withEngine(() => held)]);
  const { url, expectNamed } = await withCheckedApi({
    search: { deadlineMs: 20_000 },
    engines: { quick: quick.settings, slow: slow.settings },
  });
  const response = await fetch(`${url}api/search/stream?q=tea`);
  expect(response.headers.get('content-type')).toMatch(/^text\/event-stream/);
  let text = '';
  for await (const piece of response.body.pipeThrough(new TextDecoderStream())) {
    text += piece;
    if (text.includes('x.example')) release([hit('y')]);
  }

  const events = [...text.matchAll(/event: (\w+)\ndata: (.*)\n\n/g)].map(([, name, data]) => [name, JSON.parse(data)]);
  expect(events.map(([name, { pending, results }]) => [name, pending, results.length])).toEqual([
    ['progress', ['quick', 'slow'], 0],
    ['progress', ['slow'], 1],
    ['done', undefined, 2],
  ]);
  for (const [name, data] of events) expectNamed(name === 'done' ? 'Answer' : 'Progress', data);
});
