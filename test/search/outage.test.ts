import { expect, test } from 'vitest';
import { withServer } from '../helpers/loopback.js';
import { withEngine, withSearcher } from '../helpers/onefold.js';

async function searching(web, found) {
  const wiki = await withServer((request, response) => {
    const typed = new URL(request.url, 'http://wiki').searchParams.get('search');
    response.end(JSON.stringify(typed ? [typed, [`${typed}ain`]] : { query: { search: found } }));
  });
  return withSearcher({ engines: { a: (await withEngine(web)).settings, wikipedia: { baseUrl: wiki.url } } });
}

const refusing = ({ response }) => void response.writeHead(403).end();

test('that only an encyclopedia said "nothing" is an outage', async () => {
  expect((await (await searching(refusing, [])).search({ query: 'tea' })).error?.code).toBe('engines_failed');
  expect((await (await searching(refusing, [])).search({ query: '!wp tea' })).error).toBeUndefined();
  expect((await (await searching([], [])).search({ query: 'tea' })).error).toBeUndefined();
  const article = { title: 'Tea', snippet: 'Tea is a drink.' };
  expect((await (await searching(refusing, [article])).search({ query: 'tea' })).error).toBeUndefined();
});

test('the words are completed, and the bangs before them are kept', async () => {
  const { suggest } = await searching([], []);
  expect([await suggest('!wp fount'), await suggest(':de fount')]).toEqual([['!wp fountain'], [':de fountain']]);
});
