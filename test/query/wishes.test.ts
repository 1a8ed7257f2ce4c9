import { expect, test } from 'vitest';
import { resolveNames } from '../../src/query/names.js';
import { planSearch } from '../../src/query/plan.js';
import { parseQuery } from '../../src/query/syntax.js';
import { languageTag, likelyLocale } from '../../src/text/language.js';
import { htmlEngine } from '../helpers/onefold.js';
import { withDefaults } from './setup.js';

const FIRST_DEFAULTS = ['duckduckgo', 'bing', 'yahoo', 'brave', 'mojeek'];
const disabled = (names) => Object.fromEntries(names.map((name) => [name, { enabled: false }]));

async function planner(settings?) {
  const setup = await withDefaults(settings);
  return (typed, { engines = [], categories = [], ...wishes } = {}) => {
    const named = resolveNames(setup.members, { engines, categories });
    const plan = planSearch(setup, parseQuery(typed, setup, 'page'), { ...wishes, named });
    const names = (members) => members?.map(({ name }) => name);
    return { ...plan, ...plan.query, asked: names(plan.asked), instant: names(plan.instant) };
  };
}

test.each([
  ['Fahrrad reparieren', ['de-DE', 'de'], 'de-DE'],
  ['腳踏車 維修', ['zh-TW', 'zh'], 'zh-TW'],
  ['Черно море', ['bg-BG', 'en'], 'bg-BG'],
  ['मुंबई हवामान', ['en-IN', 'mr-IN'], 'mr-IN'],
  ['java 截取字符串', ['de-DE', 'ko'], undefined],
  ['react hooks', ['zh-CN', 'zh', 'en'], undefined],
  ['π berechnen', ['de'], 'de'],
  ['green tea', ['*', 'x', 'en-US', 'fr'], undefined],
])('%s from a browser with %j is in %s', async (typed, browserLanguages, lang) => {
  expect((await planner())(typed, { browserLanguages }).lang).toBe(lang);
});

test('the query outranks the preference, that the operator, and that the browser', async () => {
  const plan = await planner({ search: { lang: 'de' } });
  const browserLanguages = ['it'];
  expect(plan('tea :fr', { lang: 'es', browserLanguages }).lang).toBe('fr');
  expect(plan('tea', { lang: 'es', browserLanguages }).lang).toBe('es');
  expect(plan('tea', { browserLanguages }).lang).toBe('de');
  expect(plan('tea', { lang: 'all' }).lang).toBeUndefined();
  expect(plan('绿茶').lang).toBeUndefined();
});

test('a script is not a language', async () => {
  expect((await planner())('大阪 地震 速報', { lang: 'ja' }).asked).not.toContain('baidu');
  const languages = ['погода Київ', 'Београд ђак', 'چای سبز', 'чай'].map((text) => likelyLocale({ text }).language);
  expect(languages).toEqual(['uk', 'sr', 'fa', 'ru']);
  const tags = ['sr-Latn', 'de-CH-1996', 'en-GB-u-ca-gregory', 'zh-cmn-Hant', 'es-419', 'german', 'de-'];
  expect(tags.map(languageTag)).toEqual(['sr', 'de-CH', 'en-GB', 'zh-TW', 'es-419', undefined, undefined]);
});

test('engines that cannot follow the language or safe search are named, and no request goes under the floor', async () => {
  const plan = await planner({ search: { safe: 0, minSafe: 2 } });
  const { safe, ignores } = plan('tea', { engines: ['bing', 'hackernews'], safe: 0, lang: 'de' });
  expect([safe, Object.fromEntries(ignores)]).toEqual([2, { bing: [], hackernews: ['safe', 'lang'] }]);
  expect((await planner({ search: { safe: 0 } }))('tea').safe).toBe(0);
});

test('pictures with no filter are named under moderate safe search, and left out under strict', async () => {
  const plan = await planner();
  expect(plan('tea', { engines: ['commons'] }).ignores.get('commons')).toEqual(['safe']);
  expect(plan('tea', { engines: ['commons'], safe: 2 })).toMatchObject({ asked: [], skipped: [{ cannot: 'safe' }] });
});

test('an engine is left out past its last page and its longest query', async () => {
  const plan = await planner();
  expect(plan('tea', { engines: ['brave'], page: 11 }).skipped).toMatchObject([{ cannot: 'page' }]);
  expect(plan('tea '.repeat(90), { engines: ['github'] }).skipped).toMatchObject([{ cannot: 'length' }]);
});

test('who has turned off all of the first web defaults gets none of the later ones', async () => {
  const plan = await planner();
  expect(plan('tea').asked).toEqual(expect.arrayContaining(['keenable', 'parallel']));
  expect(plan('绿茶').asked).toEqual(expect.arrayContaining(['keenable', 'parallel']));
  expect(plan('tea', { off: FIRST_DEFAULTS }).asked).toEqual(['wikipedia']);
  expect(plan('tea', { off: FIRST_DEFAULTS, on: ['keenable'] }).asked.sort()).toEqual(['keenable', 'wikipedia']);

  const engines = disabled(FIRST_DEFAULTS);
  expect((await planner({ engines }))('tea').asked).toEqual(['wikipedia']);
  expect((await planner({ engines: { ...engines, parallel: { enabled: true } } }))('tea').asked).toContain('parallel');
  const half = await planner({ engines: disabled(FIRST_DEFAULTS.slice(2)) });
  expect(half('tea', { off: FIRST_DEFAULTS.slice(0, 2) }).asked).toEqual(['wikipedia']);
});

test('an engine that is off by default answers when it is named, enabled or given a key', async () => {
  const plan = await planner({ engines: { mwmbl: { enabled: true }, exa: { apiKey: 'k' } } });
  expect(plan('tea').asked).toEqual(expect.arrayContaining(['mwmbl', 'exa']));
  expect(plan('tea').asked).not.toContain('mojeek');
  expect(plan('!mojeek tea').asked).toEqual(['mojeek']);
});

test('a category that the operator has filled gains no engine unasked', async () => {
  const intranet = htmlEngine('http://127.0.0.1', { categories: ['news'] });
  const plan = await planner({ engines: { intranet, gdelt: { enabled: true } } });
  expect(plan('!news tea').asked.sort()).toEqual(['gdelt', 'intranet']);
});

test('SearXNG’s names for media reach engines of that kind, and no web engine', async () => {
  const plan = await planner({ engines: { 'brave-api': { apiKey: 'k' } } });
  const images = plan('tea', { categories: ['images'] }).asked;
  expect(images).toEqual(expect.arrayContaining(['bing-images', 'brave-api-images']));
  expect(plan('tea', { engines: ['bing images', 'google images'] }).asked.sort()).toEqual(images.toSorted());
  expect(plan('tea', { engines: ['google', 'bing'], categories: ['images'] }).asked).toEqual(images);
});

test('the card is asked for only beside Wikipedia itself', async () => {
  const plan = await planner();
  expect(plan('green tea').instant).toEqual(['wikipedia-summary']);
  expect(plan('green tea', { off: ['wikipedia'] }).instant).toEqual([]);
  expect(plan('green tea', { page: 2 }).instant).toBeUndefined();
  const mirrored = await planner({ engines: { wikipedia: { baseUrl: 'http://127.0.0.1' } } });
  expect(mirrored('green tea').instant).toEqual([]);
});
