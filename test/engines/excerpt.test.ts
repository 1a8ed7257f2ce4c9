import { expect, test } from 'vitest';
import { excerptHit } from '../../src/engines/read/excerpt.js';
import { eventStream, toolAnswer } from './answers.js';
import { answerOf, parse } from './support.js';

const snippetOf = (text, query = 'oolong') =>
  excerptHit(query, { url: 'https://tea.example/', title: 'Tea', text, date: undefined }).snippet;
const filler = (count) => Array.from({ length: count }, (_, at) => `Shipping note ${at} is about parcels.`).join(' ');

test.each([
  ['# Tea\n\n## Brewing\n- **Warm** the _pot_\n> and *wait*', 'Brewing Warm the pot and wait'],
  ['[![logo](a.png)](/) See [Tea (drink)](https://w.example/Tea_(drink) "Tea").', 'See Tea (drink).'],
  ['| Kind | Heat |\n|---|:-:|\n| Green | 80 |', 'Kind · Heat Green · 80'],
  ['One\n[...]\n---\n...\n```js\ntwo()\n```', 'One two()'],
  ['Write `<em>x</em> &lt;` &amp; <b>go</b> 1\\.', 'Write <em>x</em> &lt; & go 1.'],
  ['A link cut [short](https://a.exam', 'A link cut short'],
])('%j reads as plain text', (markdown, text) => {
  expect(snippetOf(markdown)).toBe(text);
});

test.each(['C# and F# use __init__ or snake_case_names', '2 * 3 * 4 and a[1] (b)', '*args and **kwargs'])(
  '%s is no markup',
  (text) => expect(snippetOf(text)).toBe(text),
);

test.each([
  ['oolong rinse', `Oolong\nMenu\n${filler(40)} Rinse the oolong once. ${filler(40)}`, 'Rinse the oolong once.'],
  [
    '乌龙茶',
    `${'包裹三天内发出。'.repeat(60)}乌龙茶要先洗一遍。${'退货请联系客服。'.repeat(60)}`,
    '乌龙茶要先洗一遍。',
  ],
  ['oolong', `${'word '.repeat(400)}oolong ${'more '.repeat(400)}`, 'oolong'],
  ['absent', filler(40), 'Shipping note 0'],
])('a long excerpt is cut around "%s"', (query, text, kept) => {
  expect(snippetOf(text, query)).toContain(kept);
  expect(snippetOf(text, query).length).toBeLessThanOrEqual(300);
});

test('a page without a title goes by its address', () => {
  const { hits } = parse('parallel', answerOf('parallel', [{ url: 'https://www.tea.example/a', title: null }]));
  expect(hits[0].title).toBe('tea.example/a');
});

test("a tool's answer is found among notifications, and words about limits in it are no refusal", () => {
  const text = 'Title: Limits\nURL: https://a.example/\nText: A rate limit (429).\n\n---\n\nTitle: not a result';
  const body = eventStream({ method: 'notifications/message' }, toolAnswer(text)).replaceAll('\n', '\r\n').trim();
  expect(parse('exa', body).hits).toMatchObject([
    { title: 'Limits', snippet: 'A rate limit (429). Title: not a result' },
  ]);
});

test("Exa's JSON is read from its REST API and from its filtering tool", () => {
  const data = { results: [{ url: 'https://a.example/', title: 'A', highlights: ['One.', 'Two.'] }] };
  for (const body of [data, toolAnswer(JSON.stringify(data))]) {
    expect(parse('exa', body).hits).toMatchObject([{ title: 'A', snippet: 'One. Two.' }]);
  }
});

test.each(['\n', '\r\n'])("Exa's text is read whatever its fields and titles are like (%j)", (end) => {
  const text = [
    'Title: Two\nlines\nURL: https://a.example/\nAuthor: Ann\nPublished Date: 2024-01-02\nText: One.',
    'Title: N/A\nURL: https://b.example/\nHighlights:\nCite it so.\nTitle: Quoted\nURL: https://quoted.example/',
    'Title: Bare\nURL: https://c.example/',
  ].join('\n\n---\n\n');
  expect(parse('exa', toolAnswer(text.replaceAll('\n', end))).hits).toMatchObject([
    { url: 'https://a.example/', title: 'Two lines', snippet: 'One.', date: '2024-01-02T00:00:00.000Z' },
    { url: 'https://b.example/', title: 'b.example', snippet: expect.stringContaining('quoted.example') },
    { url: 'https://c.example/', title: 'Bare', snippet: '' },
  ]);
});

test.each([
  ['keenable', { error: 'Slow down', message: 'Rate limit exceeded' }],
  ['tavily', { error: { code: 'hourly_cap_reached' } }],
  ['parallel', toolAnswer(JSON.stringify({ error: 'Over the free-tier rate limit' }))],
  ['exa', { error: 'Too many requests' }],
  ['mwmbl', { detail: 'Too many requests.' }],
  ['openalex', { error: 'Rate limit exceeded' }],
])('a limit that %s sends with HTTP 200 is a refusal', (name, body) => {
  expect(parse(name, body)).toMatchObject({ status: 'blocked', failure: { reason: 'rate_limited' } });
});
