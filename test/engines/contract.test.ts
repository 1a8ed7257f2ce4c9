import { describe, expect, test } from 'vitest';
import { builtInEngines, sampleEngines } from '../../src/engines/index.js';
import { wordFailure } from '../../src/model/failure.js';
import { challengePage } from '../helpers/engine-pages.js';
import { HITS } from './answers.js';
import { answerOf, FIXTURES, fixtureOf, listEngines, parse, queryOf, responseOf } from './support.js';

const KEY = 'key-0123456789';
const QUERIES = ['绿茶 C++ 100%', 'site:a.example "x & y" -z #1'];
const SETTINGS = { apiKey: KEY, baseUrl: 'http://127.0.0.1:9' };

const leavesOf = (value) => (value instanceof Object ? Object.values(value).flatMap(leavesOf) : value);
const valuesIn = ({ url, form, json }) => [...new URL(url).searchParams.values(), ...leavesOf([form, json])];

test('every engine has a fixture, and every fixture an engine', () => {
  expect(Object.keys(FIXTURES).sort()).toEqual(listEngines.map(({ name }) => name).sort());
});

test('names and bangs are all different', () => {
  const engines = [...builtInEngines, ...sampleEngines];
  const categories = new Set(engines.flatMap((engine) => engine.categories));
  const bangs = [...engines.flatMap(({ name, shortcut }) => (shortcut ? [name, shortcut] : name)), ...categories];
  expect(new Set(bangs).size).toBe(bangs.length);
});

describe.each(listEngines)('$name', (engine) => {
  const { name, supports } = engine;
  const request = (more = {}, text = 'green tea') => engine.request(queryOf(text, more), SETTINGS);
  const changesRequest = (more) => JSON.stringify(request(more)) !== JSON.stringify(request());
  const { reads = (hit) => hit, sentAsTyped = QUERIES, refusals = [] } = fixtureOf(name);

  test.each(sentAsTyped)('sends %s as typed', (text) => {
    expect(valuesIn(request({}, text))).toContain(text);
  });

  test('builds a valid request from any query and language', () => {
    for (const lang of [undefined, 'all', 'zh-Hant', 'pt_BR', 'x.example/', 'en\r\nx: y', 'und']) {
      const { url, headers } = request({ lang }, '\ud800 \0 绿茶\n');
      expect(new URL(url).hostname).not.toContain('example');
      expect(new Headers(headers).has('user-agent')).toBe(true);
    }
  });

  test('does what it declares', () => {
    expect(changesRequest({ page: 2, next: { s: '10' } })).toBe(supports.paging);
    expect(changesRequest({ safe: 0 }) || changesRequest({ safe: 2 })).toBe(supports.safeSearch);
    expect(changesRequest({ lang: 'de' })).toBe(supports.language);
    const byRange = [undefined, ...supports.time].map((time) => JSON.stringify(request({ time })));
    expect(new Set(byRange).size).toBe(byRange.length);
    expect(engine.minIntervalMs).toBeGreaterThan(0);
    if (engine.needs === 'apiKey') expect(JSON.stringify(request())).toContain(KEY);
  });

  if (engine.searchPage)
    test('links to the same search on its own site', () => {
      expect(valuesIn({ url: engine.searchPage(QUERIES[1]) })).toContain(QUERIES[1]);
    });

  test('reads hits in order, as plain text', () => {
    expect(parse(name, answerOf(name, HITS))).toMatchObject({ status: 'ok', hits: HITS.map(reads) });
  });

  test('reports "nothing found" as empty', () => {
    expect(parse(name, answerOf(name, []))).toEqual({ status: 'empty', hits: [] });
  });

  test('reports a challenge, 403 and 429 as blocked', () => {
    expect(parse(name, challengePage()).status).toBe('blocked');
    expect(parse(name, 'No.', { status: 403 }).status).toBe('blocked');
    expect(parse(name, '', { status: 429 }).status).toBe('blocked');
  });

  test.each(refusals)('names the cause of HTTP %i %j', (status, body, outcome, reason, words) => {
    const read = parse(name, body, { status });
    expect(read).toMatchObject({ status: outcome, hits: [], failure: { reason } });
    expect(wordFailure(read.failure)).toContain(words);
  });

  test('does not take hits about challenges for one', () => {
    const hit = { ...HITS[0], title: 'Captcha', snippet: 'schedule a captcha 百度安全验证 No pages found matching' };
    expect(parse(name, answerOf(name, [hit])).status).toBe('ok');
  });

  const senseless = ['', '<html><body><h1>Welcome</h1></body></html>', '{}', 'null', '[]', '\0\u0001\ufffd'];
  test.each(senseless.filter((body) => body !== answerOf(name, [])))('reports %j as an error with a reason', (body) => {
    const { failure, ...outcome } = parse(name, body);
    expect(outcome).toEqual({ status: 'error', hits: [] });
    expect(wordFailure(failure)).toMatch(/\w+\.$/);
  });

  test('never takes a cut-off page or a server error for an empty list', () => {
    const whole = answerOf(name, HITS);
    for (let length = 0; length < whole.indexOf('Green tea'); length += 3) {
      expect(parse(name, whole.slice(0, length)).status, whole.slice(0, length)).toBe('error');
    }
    expect(parse(name, answerOf(name, []), { status: 500 })).toMatchObject({
      status: 'error',
      failure: { reason: 'http_error', params: { status: 500 } },
    });
  });

  test('never repeats a key that a response quotes', () => {
    const words = `Invalid key ${KEY}`;
    for (const status of [200, 400, 401, 403, 422, 500]) {
      const body = { message: words, error_message: words, error: { detail: words, info: words } };
      expect(JSON.stringify(parse(name, body, { status }))).not.toContain(KEY);
    }
  });
});

describe.each(listEngines.filter(({ name }) => !fixtureOf(name).buildsLinks))('the links of $name', ({ name }) => {
  const { reads = (hit) => hit, ownRedirect } = fixtureOf(name);

  test('lets out no link but to the web, and no advert', () => {
    const urls = ['javascript:alert(1)', ' JAVA\tSCRIPT:1', 'data:text/html,x', 'https://www.bing.com/aclick?ld=1'];
    const { hits } = parse(name, answerOf(name, [...urls.map((url) => ({ ...HITS[0], url })), HITS[1]]));
    expect(hits.map(({ url }) => url).filter((url) => !ownRedirect?.test(url))).toEqual([HITS[1].url]);
  });

  test('unwraps a click tracker', () => {
    const url = `https://duckduckgo.com/l/?uddg=${encodeURIComponent(HITS[0].url)}`;
    expect(parse(name, answerOf(name, [{ ...HITS[0], url }])).hits).toEqual([reads(HITS[0])]);
  });
});

describe.each(listEngines.filter(({ suggest }) => suggest))('the completions of $name', ({ name, suggest }) => {
  test('suggests, or says nothing', () => {
    const body = fixtureOf(name).completion?.('绿茶 功效');
    expect(valuesIn(suggest.request('绿茶 &', undefined))).toContain('绿茶 &');
    expect(suggest.parse(responseOf(body ?? ['绿茶', ['绿茶 功效', null]]))).toEqual(['绿茶 功效']);
    expect(suggest.parse(responseOf(challengePage()))).toEqual([]);
  });
});
