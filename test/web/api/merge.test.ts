import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { MAX_HITS, merge } from '../../../src/merge/merge.js';
import { MAX_BODY_BYTES } from '../../../src/web/api/merge.js';
import { hit } from '../../helpers/onefold.js';
import { withCheckedApi } from './checked-api.js';

const text = {
  title: 'Why the monks of Uji shade their gardens for twenty days before the spring harvest',
  snippet: 'Reed screens cut the sunlight, so that the leaf keeps its theanine and turns a deeper green by May.',
};
const reprints = [
  { url: 'https://tea.example/uji', ...text },
  { url: 'https://reprints.example/story', ...text },
];
const many = (count) => Array.from({ length: count }, (_, at) => hit(`site${at % 900}`));

async function withMerge() {
  const api = await withCheckedApi();
  const send = (body, query = '', init = {}) => api.call(`api/merge${query}`, { method: 'POST', body, ...init });
  return { ...api, send, post: (list, query?) => send(JSON.stringify(list), query) };
}

test('merges a list or an array, by the method in the body or in the URL', async () => {
  const { post, expectNamed } = await withMerge();
  const list = { id: 7, query: 'tea', results: reprints };
  expectNamed('List', list);
  expect((await post(list)).body).toEqual({ ...list, results: merge(reprints, { query: 'tea' }) });
  expect((await post(reprints)).body.results).toHaveLength(1);
  expect((await post(reprints, '?method=url')).body.results).toHaveLength(2);
  expect((await post({ ...list, method: 'url' }, '?method=fold')).body.results).toHaveLength(2);
});

test('reads a body as it was saved', async () => {
  const { send } = await withMerge();
  const saved = JSON.stringify([{ url: 'u', title: '绿茶的冲泡方法' }], null, 2);
  for (const body of [`\uFEFF${saved}`, iconv.encode(saved, 'gbk'), iconv.encode(saved, 'utf16')]) {
    expect((await send(body, '?method=url')).body.results[0].title).toBe('绿茶的冲泡方法');
  }
});

test('refuses a wrong body with its cause', async () => {
  const { send } = await withMerge();
  for (const [body, code, cause] of [
    ['', 'bad_body', /one list in JSON/],
    ['{"results": [', 'bad_body', /one list in JSON/],
    ['{"hits": []}', 'bad_list', /"results"/],
    ['[{"url": "u"}, {"title": "t"}]', 'bad_list', /hit 2: "url" is missing/],
    ['{"results": [], "method": "magic"}', 'unknown_method', /fold, url, codes, topic/],
    [JSON.stringify(Array(MAX_HITS + 1).fill({ url: 'u' })), 'too_many_hits', new RegExp(`${MAX_HITS}`)],
  ]) {
    expect(await send(body)).toMatchObject({
      status: 400,
      body: { error: { code, message: expect.stringMatching(cause) } },
    });
  }
});

test('refuses a body past the limit, whether or not it states its length', async () => {
  const { send, post } = await withMerge();
  const body = Buffer.alloc(MAX_BODY_BYTES + 1, ' ');
  expect((await send(body)).status).toBe(413);
  // More in all than the server holds at once, so the room of a refused body must come free again.
  for (let round = 0; round < 5; round++) {
    expect((await send(new Blob([body]).stream(), '', { duplex: 'half' })).status).toBe(413);
  }
  expect((await post(reprints)).status).toBe(200);
});

test('large lists take turns, give the same results, and hold up no small one', async () => {
  const { post } = await withMerge();
  const hits = many(1000);
  const order = [];
  const large = [1, 2].map((id) => post({ id, results: hits }).finally(() => order.push('large')));
  await post(reprints).then(() => order.push('small'));
  const results = merge(hits);
  expect((await Promise.all(large)).map(({ body }) => body)).toEqual(
    [1, 2].map((id) => ({ id, query: null, results })),
  );
  expect(order).toEqual(['small', 'large', 'large']);
});

test('a client that leaves does not stop the next large list', async () => {
  const { send, post } = await withMerge();
  await send(JSON.stringify(many(5000)), '', { signal: AbortSignal.timeout(100) }).catch(() => {});
  expect((await post(many(400))).body.results).toHaveLength(400);
});
