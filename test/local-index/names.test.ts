import { expect, onTestFinished, test } from 'vitest';
import { scanPage } from '../../src/extract/scan.js';
import { openStore } from '../../src/local-index/index.js';
import { prose } from '../helpers/prose.js';
import { tempDir } from '../helpers/temp.js';

const BASE = 'https://manual.example/';
const filler = (seed) =>
  prose(seed)
    .map((text) => `<p>${text}</p>`)
    .join('');

const MANUAL = {
  'api.html': `<title>Reference</title><h1 id="top">Reference</h1>${filler('api')}
    <h2 id="kettles">4.1. Kettles</h2><dl>
    <dt id="tea.Kettle">class tea.Kettle(litres)</dt><dd>Holds water.</dd>
    <dt id="tea.Kettle.boil">boil(degrees=100)</dt><dd>Heats it.</dd></dl>${filler('kettles')}
    <dl><dt id="kettle-lid">kettle:lid</dt><dd>Shuts it.</dd><dt id="full">IS FULL</dt><dd>Of water.</dd>
    <dt id="not-full">IS NOT FULL</dt><dd>Of water.</dd><dt id="either">OR</dt><dd>Joins tests.</dd></dl>
    <h2 id="größe">Sizes</h2><p>A samovar holds more.</p>`,
  'news.html': `<title>News</title><p>tea.Kettle.boil is faster. Call boil, boil again, and tea.Kettle.boil once more.
    The function is in <a href="care/index.html">the descaling guide</a> too.</p>`,
  'care/': `<title>Care</title><p>Vinegar keeps its function.</p>`,
};

function setUp() {
  const store = openStore(tempDir());
  onTestFinished(() => store.close());
  for (const [file, html] of Object.entries(MANUAL)) store.put(BASE + file, scanPage(html, { url: BASE + file }));
  const found = (text) => store.search({ text, partial: true }).map((hit) => hit.url.slice(BASE.length));
  return { store, found };
}

test.each([
  ['tea.Kettle.boil', 'api.html#tea.Kettle.boil'],
  ['boil', 'api.html#tea.Kettle.boil'],
  ['Kettle', 'api.html#tea.Kettle'],
  ['kettle:lid', 'api.html#kettle-lid'],
  ['boil filetype:html', 'api.html#tea.Kettle.boil'],
  ['IS NOT FULL', 'api.html#not-full'],
  ['OR', 'api.html#either'],
  ['kettles', 'api.html#kettles'],
  ['samovar', 'api.html#gr%C3%B6%C3%9Fe'],
  ['reference', 'api.html'],
  ['boil -water', 'news.html'],
  ['boil "is faster"', 'news.html'],
  ['boil site:manual.example/news', 'news.html'],
])('%s leads to %s', (text, first) => {
  expect(setUp().found(text)[0]).toBe(first);
});

test('the snippet of a defined term is its definition', () => {
  expect(setUp().store.search({ text: 'boil' })[0].snippet).toMatch(/^boil\(degrees=100\) Heats it\./);
});

test('a page is found by the words of a link to it, for as long as the link is there', () => {
  const { store, found } = setUp();
  expect(found('descaling guide')).toContain('care/');
  store.remove(`${BASE}news.html`);
  expect(found('descaling guide')).toEqual([]);
});

test('a page that gains only its sections is unchanged, and is then found by them', () => {
  const { store, found } = setUp();
  const page = { title: 'Cups', paragraphs: ['All sorts.', 'Saucers'] };
  store.put(`${BASE}cups`, page);
  const sections = [{ heading: 'Saucers', level: 2, anchor: 'saucers', start: 1 }];
  expect(store.put(`${BASE}cups`, { ...page, sections })).toBe('unchanged');
  expect(found('saucer')).toEqual(['cups#saucers']);
});

test('a duplicate is found by its own title', () => {
  const { store, found } = setUp();
  store.put(`${BASE}first`, { title: 'Frost ruins the harvest', paragraphs: prose('frost') });
  expect(store.put(`${BASE}second`, { title: 'Frost ruins harvest', paragraphs: prose('frost') })).toBe('duplicate');
  expect(['Frost ruins the harvest', 'Frost ruins harvest', 'frost'].map(found)).toEqual([
    ['first'],
    ['second'],
    ['first'],
  ]);
});

test('a page of contents is first for its whole title, among pages that say those words more', () => {
  const { store, found } = setUp();
  const title = 'What is new in Tea — Tea manual';
  for (const version of [1, 2]) {
    const paragraphs = Array(9).fill(title);
    store.put(`${BASE}${version}.html`, { title: `What is new in Tea ${version} — Tea manual`, paragraphs });
  }
  store.put(`${BASE}new.html`, { title, paragraphs: ['One', 'Two'], isLinkList: true });
  expect(found(title)[0]).toBe('new.html');
});

test('beside the web, words that meet by chance in a long page do not find it', () => {
  const { store, found } = setUp();
  const long = prose('long', 30);
  store.put(`${BASE}far`, { title: 'Far', paragraphs: [...long, `Estate ${'and so on '.repeat(10)}planning.`] });
  store.put(`${BASE}near`, { title: 'Near', paragraphs: [...prose('other', 30), 'Planning an estate.'] });
  expect(found('estate planning')).toHaveLength(2);
  expect(store.search({ text: 'estate planning' })).toMatchObject([{ title: 'Near' }]);
});

test('beside the web, only three long pages that mention a word are shown', () => {
  const { store, found } = setUp();
  for (const name of 'abcde') store.put(BASE + name, { title: name, paragraphs: [...prose(name, 30), 'Cats too.'] });
  expect([found('cats').length, store.search({ text: 'cats' }).length]).toEqual([5, 3]);
});
