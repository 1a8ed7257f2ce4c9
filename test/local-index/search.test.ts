import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { openStore } from '../../src/local-index/index.js';
import { prose } from '../helpers/prose.js';
import { tempDir } from '../helpers/temp.js';

const PAGES = {
  green: ['https://tea.example/docs/green', 'Brewing', 'Green tea brews at 80 degrees in a café.', '2024-05-13'],
  black: [
    'https://shop.tea.example:8080/black',
    'Black tea',
    'Add milk to it. Its leaves are not green.',
    '2020-01-01',
  ],
  code: ['https://nottea.example/docs/', 'Paths', 'Call os.path.join or the_helper, NEAR the top.'],
  proxy: ['https://zh.example/proxy', '配置代理服务器', '见第3章节。猫也喜欢绿茶'],
  agent: ['https://zh.example/agent', '服务', '代理商的机器'],
};

function storeWith(pages) {
  const store = openStore(tempDir());
  onTestFinished(() => store.close());
  store.transaction(() => {
    for (const [url, title, text, date] of pages) store.put(url, { title, paragraphs: [text], date });
  });
  return store;
}

const urlsOf = (hits) => hits.map((hit) => hit.url);

test.each([
  ['tea', ['black', 'green']],
  ['brewed', ['green']],
  ['CAFE', ['green']],
  ['how do I brew the tea?', ['green']],
  ['tea coffee', []],
  ['milk OR coffee', ['black']],
  ['tea coffee OR "80 degrees"', ['green']],
  ['(coffee OR 绿茶 | cocoa)', ['proxy']],
  ['milk OR brews -leaves', ['green']],
  ['milk OR join site:nottea.example OR site:zh.example', ['code']],
  ['OR milk OR', ['black']],
  ['"green tea"', ['green']],
  ['„green tea“', ['green']],
  ['«green tea»', ['green']],
  ['coffee OR «green tea»', ['green']],
  ['tea -milk', ['green']],
  ['tea -"green tea"', ['black']],
  ['-milk', []],
  ['tea site:tea.example', ['black', 'green']],
  ['tea site:https://TEA.example/docs', ['green']],
  ['tea site:tea.example:8080', ['black']],
  ['tea -site:shop.tea.example', ['green']],
  ['join site:tea.example', []],
  ['os.path.join()', ['code']],
  ['the_helper', ['code']],
  ['NEAR(top', ['code']],
  ['top* ^NEAR', ['code']],
  ['服务器', ['proxy']],
  ['怎么配置代理服務器', ['proxy']],
  ['代理 -服务器', ['agent']],
  ['第3章', ['proxy']],
  ['猫', ['proxy']],
  ['茶', ['proxy']],
  ['"喜欢绿茶"', ['proxy']],
  ['"绿茶喜欢"', []],
])('%s finds %j', (text, names) => {
  expect(urlsOf(storeWith(Object.values(PAGES)).search({ text }))).toEqual(names.map((name) => PAGES[name][0]));
});

test('no query is a syntax error', () => {
  const store = storeWith(Object.values(PAGES));
  const signs = [
    ...'"\'()*:^-+{}\\\0%?[ 茶ー\u0301\ud800#.=«มะ박ـ',
    'tea',
    ' site:',
    ' -site:',
    ' AND ',
    ' NOT ',
    ' OR ',
    'NEAR',
    'title',
  ];
  const query = fc.oneof(fc.string({ unit: fc.constantFrom(...signs), maxLength: 30 }), fc.string({ unit: 'binary' }));
  fc.assert(
    fc.property(query, (text) => Array.isArray(store.search({ text, partial: true }))),
    { numRuns: 1000 },
  );
  expect(urlsOf(store.search({ text: `milk${' -x site:example'.repeat(2000)}` }))).toEqual([PAGES.black[0]]);
});

test('a time limit keeps the pages dated within it', () => {
  const hits = storeWith(Object.values(PAGES)).search({ text: 'tea', since: '2024-05-13T12:00:00.000Z' });
  expect(hits).toMatchObject([{ url: PAGES.green[0], date: '2024-05-13' }]);
});

test('words that stand side by side rank higher', () => {
  const store = storeWith([
    ['https://a.example/apart', '', 'list of any comprehension'],
    ['https://a.example/together', '', 'of any list comprehension'],
    ...Object.values(PAGES),
  ]);
  expect(store.search({ text: 'list comprehension' })[0].url).toBe('https://a.example/together');
});

test('where more pages match than are scored, a title still wins, and pages of hits do not overlap', () => {
  const many = Array.from({ length: 10_050 }, (_, n) => [`https://a.example/${n}`, `Page ${n}`, 'tea']);
  const store = storeWith([...many, ['https://a.example/last', 'Tea', 'leaves']]);
  const urls = [0, 10].flatMap((offset) => urlsOf(store.search({ text: 'tea', offset })));
  store.put('https://a.example/both', { title: 'Last', paragraphs: ['A page on oolong tea'] });
  expect(store.search({ text: 'page about oolong tea', partial: true })[0].url).toBe('https://a.example/both');
  expect(urls[0]).toBe('https://a.example/last');
  expect(new Set(urls).size).toBe(20);
});

test('the page that answers best is found however late it was indexed', () => {
  const apart = (words) => words.join(` ${'and '.repeat(9)}`);
  const many = Array.from({ length: 25_100 }, (_, n) => [
    `https://a.example/${n}`,
    n < 1600 ? 'Shop notes' : '',
    apart(n < 9000 ? ['shop', 'green', 'tea', 'kettle'] : ['shop']),
  ]);
  const store = storeWith([
    ...many,
    ['https://late.example/often', '', 'A kettle is a kettle. This kettle boils.'],
    ['https://late.example/sentence', '', `Green tea kettle. ${'and '.repeat(30)}`],
    ['https://late.example/title', 'Our shop', 'The shop is a shop.'],
  ]);
  const first = (text) => store.search({ text })[0].url.split('/').at(-1);
  expect(['kettle', 'green tea kettle'].map(first)).toEqual(['often', 'sentence']);
  expect(urlsOf(store.search({ text: 'shop', limit: 100 }))).toContain('https://late.example/title');
});

const FILLER = prose('filler').join('\n');

test.each([
  [`Tea alone.\n${FILLER}\nFirst boil. Green tea runs hot.\n${FILLER}`, 'green tea', /^Green tea runs hot\. .*\w…$/],
  [`${FILLER}\nThe dog runs.`, 'running', /^The dog runs\.$/],
  [`${'word '.repeat(9999)}tea`, 'tea', /^…(word )+tea$/],
  [`${'等等……'.repeat(99)}\n我喜歡綠茶。`, '绿茶', /^我喜歡綠茶。$/],
  [`${'今天天气很好，'.repeat(99)}我喜歡綠茶。`, '绿茶', /^….*我喜歡綠茶。$/],
  [`${FILLER} Die Straße ist gesperrt.`, 'strasse', /^Die Straße ist gesperrt\.$/],
  ['Only the title matched.', 'notes', /^Only the title matched\.$/],
  ['\x1b[2Jtea\x07 \x9bleaves', 'leaves', /^\[2Jtea leaves$/],
])('snippet %#', (page, text, expected) => {
  const store = storeWith([]);
  store.put('https://a.example/', { title: 'Notes\x1b', paragraphs: page.split('\n') });
  const [{ title, snippet }] = store.search({ text });
  expect([title, snippet]).toEqual(['Notes', expect.stringMatching(expected)]);
  expect(snippet.length).toBeLessThan(205);
});

test('a question finds the pages that have a part of it, the fullest first, only if that is asked for', () => {
  const store = storeWith(Object.values(PAGES));
  const text = 'at how many degrees should green tea be steeped?';
  expect(urlsOf(store.search({ text, partial: true }))).toEqual([PAGES.green[0], PAGES.black[0]]);
  expect(store.search({ text })).toEqual([]);
  expect(urlsOf(store.search({ text: `${text} -café`, partial: true }))).toEqual([PAGES.black[0]]);
  expect(urlsOf(store.search({ text: 'milk "green tea"', partial: true }))).toEqual([PAGES.green[0]]);
});

test('a page does not answer well by words that stand far apart', () => {
  const store = storeWith([['https://a.example/', 'Notes', `Oolong. ${FILLER} Kettle. Lid.`]]);
  expect(['oolong kettle', 'kettle lid', 'notes lid'].map((text) => store.search({ text }).length)).toEqual([0, 1, 1]);
});

test('beside the web, two words are both needed, and few pages come for a word that they only mention', () => {
  const pages = Array.from({ length: 30 }, (_, n) => {
    const text = prose(`page ${n}`).join(' ').split(' ').slice(0, 150).join(' ');
    return [`https://a.example/${n}`, `Page ${n}`, `${n < 6 ? 'Periodic work.' : 'A table.'} ${text}`];
  });
  const store = storeWith(pages);
  const counts = (partial) => ['periodic table', 'periodic'].map((text) => store.search({ text, partial }).length);
  expect([counts(false), counts(true)]).toEqual([
    [0, 3],
    [10, 6],
  ]);
});

test('a list of links ranks behind a text that has its words less often, unless its title has them', () => {
  const store = storeWith(Object.values(PAGES));
  store.put('https://a.example/list', { title: 'Contents', paragraphs: ['oolong', 'oolong'], isLinkList: true });
  store.put('https://a.example/text', { title: 'Leaves', paragraphs: ['Contents: oolong'] });
  const first = (text) => store.search({ text })[0].url;
  expect([first('oolong'), first('contents')]).toEqual(['https://a.example/text', 'https://a.example/list']);
});
