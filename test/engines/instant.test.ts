import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { challengePage } from '../helpers/engine-pages.js';
import { withServer } from '../helpers/loopback.js';
import { withSearcher } from '../helpers/onefold.js';
import { hasShared, sharedPath } from '../helpers/shared.js';
import { engineNamed, parse, queryOf } from './support.js';

const SUMMARY = 'wikipedia-summary';
const RATES = `<gesmes:Envelope><Cube><Cube time="2026-03-13"><Cube currency="USD" rate="1.25"/>
  <Cube currency='CNY' rate='8'/><Cube currency="JPY" rate="180"/><Cube currency="GBP" rate="N/A"/></Cube></Cube></gesmes:Envelope>`;

const article = (title, extract = `${title} is a thing.`, more = {}) => ({
  type: 'standard',
  title,
  extract,
  content_urls: { desktop: { page: 'https://en.wikipedia.org/wiki/Page' } },
  ...more,
});

test.each([
  ['100 usd to eur', '100 USD = 80.00 EUR (ECB reference rate of 2026-03-13)'],
  ['yen to usd', '1 JPY = 0.0069444 USD (ECB reference rate of 2026-03-13)'],
  ['100美元等于多少人民币', '100 USD = 640.00 CNY（欧洲央行 2026-03-13 参考汇率）'],
  ['5 gbp to eur', undefined],
  ['5 rub to eur', undefined],
  ['green tea', undefined],
])('the bank answers %s with %s', (query, text) => {
  const { status, answers } = parse('ecb', RATES, {}, query);
  expect([status, answers?.[0].text]).toEqual([text ? 'ok' : 'empty', text]);
});

test.each([
  ['ecb', RATES, '1 usd to jpy'],
  [SUMMARY, JSON.stringify(article('Tea')), 'tea'],
])('%s makes no answer of a cut-off response or a refusal', (name, whole, query) => {
  for (let length = 0; length < whole.length; length++)
    expect(parse(name, whole.slice(0, length), {}, query).status).toBe('error');
  expect(parse(name, whole, { status: 500 }, query).status).toBe('error');
  expect(parse(name, '', { status: 429 }, query).status).toBe('blocked');
  expect(parse(name, challengePage(), {}, query).status).toBe('blocked');
});

test.each([
  ['green tea', 'https://en.wikipedia.org/api/rest_v1/page/summary/Green_tea'],
  ['Who was Ada Lovelace?', 'https://en.wikipedia.org/api/rest_v1/page/summary/Ada_Lovelace'],
  ['AC/DC', 'https://en.wikipedia.org/api/rest_v1/page/summary/AC%2FDC'],
  ['绿茶是什么', `https://zh.wikipedia.org/api/rest_v1/page/summary/${encodeURIComponent('绿茶')}`],
])('the summary for %s is at %s', (text, url) => {
  expect(engineNamed(SUMMARY).wants(queryOf(text))).toBe(true);
  expect(engineNamed(SUMMARY).request(queryOf(text), {}).url).toBe(url);
});

test.each([
  'how to brew tea',
  '绿茶怎么泡',
  'tea site:a.example',
  'tea -milk',
  '2+2',
  '5 km to mi',
  'usd to eur',
  '..',
  'a b c d e f g',
])('%s is no subject', (text) => expect(engineNamed(SUMMARY).wants(queryOf(text))).toBe(false));

test.each([
  [true, 'red pandas', article('Red panda')],
  [true, 'lovelace', article('Ada Lovelace')],
  [true, 'nyc', article('New York City')],
  [true, 'puma', article('Cougar', 'The cougar, also called puma, is a large cat.')],
  [true, '綠茶', article('绿茶', '绿茶是不发酵的茶。')],
  [false, 'tea prices', article('Tea')],
  [false, 'first song', article('Some Album', 'Some Album is a record that opens with First Song.')],
  [false, 'mercury', article('Mercury', 'Mercury may refer to:', { type: 'disambiguation' })],
  [false, 'help', article('Help:Contents', 'Help.', { namespace: { id: 12 } })],
])('a card is %s for %s', (shown, query, body) => {
  const { status, infobox } = parse(SUMMARY, body, {}, query);
  expect([status, infobox?.title]).toEqual(shown ? ['ok', body.title] : ['empty', undefined]);
});

test('a missing article is no failure', () => {
  expect(parse(SUMMARY, { type: 'not_found' }, { status: 404 })).toEqual({ status: 'empty', hits: [] });
});

test('each answers when it is named', async () => {
  const site = await withServer(({ url }, response) =>
    response.end(url.endsWith('.xml') ? RATES : JSON.stringify(article('Tea'))),
  );
  const searcher = await withSearcher({ engines: { ecb: { baseUrl: site.url }, [SUMMARY]: { baseUrl: site.url } } });
  expect((await searcher.search({ query: '€4 in usd', engines: ['ecb'] })).answers[0].text).toMatch(
    /^4 EUR = 5.00 USD/,
  );
  expect((await searcher.search({ query: 'tea', engines: [SUMMARY] })).infobox).toMatchObject({ title: 'Tea' });
});

describe.skipIf(!hasShared('captures'))('saved responses', () => {
  function* saved(engine, ending) {
    const read = (file) => readFileSync(sharedPath(`captures/${engine}/${file}`), 'utf8');
    for (const file of readdirSync(sharedPath(`captures/${engine}`)).filter((name) =>
      name.endsWith('.expected.json'),
    )) {
      yield [read(file.replace('.expected.json', ending)), JSON.parse(read(file))];
    }
  }

  test('give each rate with its date', () => {
    for (const [body, { date, rates }] of saved('ecb', '.xml')) {
      for (const [code, rate] of Object.entries(rates)) {
        const { answers } = parse('ecb', body, {}, `10000 eur to ${code}`);
        expect(answers[0].text).toBe(
          `10000 EUR = ${(rate * 10_000).toFixed(2)} ${code} (ECB reference rate of ${date})`,
        );
      }
    }
  });

  test('give each card', () => {
    for (const [body, { query, results }] of saved(SUMMARY, '.json')) {
      const [{ title, snippet, url, thumbnail }] = results;
      expect(parse(SUMMARY, body, {}, query).infobox).toEqual({ title, text: snippet, url, image: thumbnail });
    }
  });
});
