import { expect, test } from 'vitest';
import { withEngine } from '../../helpers/onefold.js';
import { LISTS } from '../../overlap/lists.js';
import { withCheckedApi } from './checked-api.js';

async function withApi() {
  const answers = { ...LISTS, none: [], down: ({ response }) => void response.writeHead(500).end() };
  const engines = {};
  for (const [name, answer] of Object.entries(answers)) engines[name] = (await withEngine(answer)).settings;
  return withCheckedApi({ engines });
}

test('gives the figures after folding and by equal URL, as the OpenAPI document says', async () => {
  const { call } = await withApi();
  const { status, body } = await call('api/overlap?q=tea&engines=a,b&fold=off&page=2');
  expect([status, body.pairs]).toEqual([200, [{ a: 'a', b: 'b', shared: 2, jaccard: 0.5, rbo: 0.63 }]]);
  expect(body.sets[0]).toEqual({ engines: ['a', 'b'], count: 2 });
  expect(body.byUrl.pairs[0].shared).toBe(1);
  expect(body.alone.map(({ hits }) => hits.map(({ title }) => title))).toEqual([['p'], ['q']]);
  expect((await call('api/overlap?q=green+tea&category=sample')).body.sample).toBe(true);
});

test('names a failed engine and leaves it out, but counts one that found nothing', async () => {
  const { body } = await (await withApi()).call('api/overlap?q=tea&engines=c,down,none');
  expect(body.failed).toMatchObject([{ name: 'down', status: 'error' }]);
  expect(body.engines.map(({ name }) => name)).toEqual(['c', 'none']);
  expect(body.pairs).toEqual([{ a: 'c', b: 'none', shared: 0, jaccard: 0, rbo: 0 }]);
});

test('answers 502 when no engine answered, and refuses what a search refuses', async () => {
  const { call, url } = await withApi();
  const { status, body } = await call('api/overlap?q=tea&engines=down');
  expect([status, body.error.code, body.engines, body.failed.length]).toEqual([502, 'engines_failed', [], 1]);
  expect((await call('api/overlap?q=')).body.error.code).toBe('empty_query');
  expect((await call('api/overlap?q=tea&engines=nope')).body.error.code).toBe('unknown_engine');
  expect((await fetch(`${url}api/overlap`, { method: 'POST' })).status).toBe(405);
});
