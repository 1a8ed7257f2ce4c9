import { join } from 'node:path';
import iconv from 'iconv-lite';
import { describe, expect, test } from 'vitest';
import { readLists } from '../../src/lists/index.js';
import { MAX_HITS } from '../../src/merge/merge.js';
import { tempDir } from '../helpers/temp.js';

const HITS = [
  { url: 'https://tea.example/brew', title: 'Brewing, the "slow" way', snippet: 'Warm; steep.', engine: 'a', rank: 1 },
  { url: 'https://cha.example/1', title: '绿茶的冲泡方法', snippet: '先温壶，再投茶。', engine: 'b', rank: 2 },
];
const CSV = [
  'url,title,snippet,engine,rank',
  'https://tea.example/brew,"Brewing, the ""slow"" way","Warm; steep.",a,1',
  'https://cha.example/1,绿茶的冲泡方法,先温壶，再投茶。,b,2',
].join('\n');
const withDelimiter = (delimiter) => CSV.replace(/,(?! )/g, delimiter);
const lineOf = (id) => JSON.stringify({ id, results: HITS });

async function read(content) {
  const path = join(tempDir({ saved: content }), 'saved');
  const [lists, faults] = [[], []];
  for await (const list of readLists(path, (line, cause) => faults.push(`line ${line}: ${cause}`))) lists.push(list);
  return {
    lists,
    faults,
    ids: lists.map(({ id }) => id),
    urls: lists.flatMap(({ hits }) => hits.map(({ url }) => url)),
  };
}

const FORMS = {
  'JSON Lines': JSON.stringify({ results: HITS, other: 'ignored' }),
  'a pretty-printed list': JSON.stringify({ results: HITS }, null, 2),
  'an array of hits': JSON.stringify(HITS, null, '\t'),
  'an array with a hit on each line': `[\n${HITS.map((hit) => JSON.stringify(hit)).join(',\n')}\n]`,
  'an array of lists': JSON.stringify([{ results: HITS }]),
  'a hit a line': HITS.map((hit) => JSON.stringify(hit)).join('\n'),
  CSV,
  'CSV with semicolons': `sep=;\n${withDelimiter(';')}`,
  'CSV with tabs': withDelimiter('\t'),
  'CSV with a title, other names and empty rows': `Saved hits\n\n${CSV.replace(/.*/, 'Link, Title ,摘要,Engine,Position')}\n,,,,`,
};
const SAVED_AS = {
  'UTF-8': (text) => text,
  'UTF-8 with a BOM, CRLF and blank lines': (text) => `\uFEFF${text}\n\n`.replaceAll('\n', '\r\n'),
  'UTF-16': (text) => iconv.encode(text, 'utf16-le', { addBOM: true }),
  GBK: (text) => iconv.encode(text, 'gbk'),
};

describe.each(Object.entries(FORMS))('%s', (_form, text) => {
  test.each(Object.entries(SAVED_AS))('is read from %s', async (_name, save) => {
    expect(await read(save(text))).toMatchObject({ faults: [], lists: [{ hits: HITS, positions: [0, 1] }] });
  });
});

describe('JSON', () => {
  test('printed lists may follow one another, and joined files may hold a BOM at the seam', async () => {
    const printed = (id) => JSON.stringify({ id, results: HITS }, null, 2);
    expect(await read(`${printed(1)}\n${printed(2)}\n\uFEFF${lineOf(3)}`)).toMatchObject({
      ids: [1, 2, 3],
      faults: [],
    });
  });

  test('a line that is cut anywhere is named, and costs no other line', async () => {
    const whole = JSON.stringify({ id: 'x', results: [{ url: 'u', rank: 1 }, { url: 'v' }] });
    for (let length = 1; length < whole.length; length++) {
      const { ids, faults } = await read([lineOf(1), '', whole.slice(0, length), lineOf(2), lineOf(3)].join('\n'));
      expect(ids, whole.slice(0, length)).toEqual([1, 2, 3]);
      expect(faults).toEqual([expect.stringMatching(/^line 3: not valid JSON/)]);
    }
  });

  test.each(['not json', '{"results": 5}', '{"id": 1}', '{"url": "u"}', 'null', '42', '{"results": [7]}', '{oops'])(
    'the line %s is named, and costs no other line',
    async (bad) => {
      const { ids, faults } = await read([lineOf(1), bad, lineOf(2)].join('\n'));
      expect({ ids, faults }).toEqual({ ids: [1, 2], faults: [expect.stringMatching(/^line 2: /)] });
    },
  );

  test('a bad first line costs no other line', async () => {
    expect(await read(`oops\n${lineOf(1)}`)).toMatchObject({ ids: [1], faults: [expect.stringMatching(/^line 1: /)] });
  });

  test('a fault inside a printed value is named by its own line', async () => {
    const { faults } = await read(JSON.stringify(HITS, null, 2).replace('"rank": 2', '"rank": NaN'));
    expect(faults).toEqual([expect.stringContaining("line 14: not valid JSON: Unexpected token 'N';")]);
  });

  test('a bad hit is named and left out, and the others keep their positions', async () => {
    const { lists, faults } = await read(JSON.stringify([{ title: 'x' }, HITS[0], { url: 'u', rank: 'top' }, HITS[1]]));
    expect(lists).toMatchObject([{ hits: HITS, positions: [1, 3] }]);
    expect(faults).toEqual([
      'line 1: hit 1: "url" is missing',
      'line 1: hit 3: "rank" must be a whole number, 0 or more',
    ]);
  });

  test('numbers and nulls stand for text, and text for a rank', async () => {
    const { lists } = await read('[{"url": "u", "title": 1984, "snippet": null, "rank": "3"}]');
    expect(lists[0].hits).toEqual([{ url: 'u', title: '1984', rank: 3 }]);
  });

  test("a SearXNG answer keeps its snippets, its dates and SearXNG's order", async () => {
    const results = [
      { url: 'u', title: 'U', content: 'One', engine: 'a', positions: [4, 2], publishedDate: '2024-05-06T00:00:00' },
      { url: 'v', title: 'V', content: 'Two', engine: 'b', positions: [1], publishedDate: null },
    ];
    const { lists } = await read(JSON.stringify({ query: 'tea', results, answers: [] }));
    expect(lists[0].query).toBe('tea');
    expect(lists[0].hits).toEqual([
      { url: 'u', title: 'U', snippet: 'One', engine: 'a', rank: 1, date: '2024-05-06T00:00:00' },
      { url: 'v', title: 'V', snippet: 'Two', engine: 'b', rank: 2 },
    ]);
  });
});

describe('CSV', () => {
  test("SearXNG's rows that are no results are passed over", async () => {
    const { lists, faults } = await read(
      'title,url,content,host,engine,score,type\r\nU,u,One,h,a,4.0,result\r\n42,,,,,,\r\nteas,,,,,,suggestion\r\n',
    );
    expect(faults).toEqual([]);
    expect(lists[0].hits).toMatchObject([{ url: 'u', title: 'U', snippet: 'One', engine: 'a', rank: 1 }]);
  });

  test('a query column makes one list a query', async () => {
    const { lists } = await read('query,url,title\ntea,u,U\nrice,v,V\ntea,w,W');
    expect(lists.map(({ query, hits }) => [query, hits.length])).toEqual([
      ['tea', 2],
      ['rice', 1],
    ]);
  });

  test('a cell may run over lines, and a repeated header is no hit', async () => {
    const { lists, faults } = await read('url,title\nu,"One\ntwo"\nurl,title\nv,A 5" pot');
    expect({ faults, titles: lists[0].hits.map(({ title }) => title) }).toEqual({
      faults: [],
      titles: ['One\ntwo', 'A 5" pot'],
    });
  });

  test.each([
    ['x,"Open,s', /a quote is not closed/],
    ['x,One,two,three', /4 cells, but the header has 3/],
    [',No address,s', /"url" is missing/],
    ['Total,,', /"Total" is no address/],
  ])('the row %s is named, and costs no other row', async (bad, cause) => {
    const { urls, faults } = await read(`url,title,snippet\n\nu,U,s\n${bad}\nv,V,s\nw,"W, quoted",s`);
    expect(urls).toEqual(['u', 'v', 'w']);
    expect(faults).toEqual([expect.stringMatching(/^line 4: /)]);
    expect(faults[0]).toMatch(cause);
  });

  test('a table without a url column is refused', async () => {
    expect((await read('name,title\na,b')).faults).toEqual([expect.stringMatching(/^line 1: .*"url" column/)]);
  });
});

describe('the limit', () => {
  const many = (count) => JSON.stringify({ id: count, results: Array(count).fill({ url: 'u' }) });

  test('refuses a longer list and takes one of just that length', async () => {
    const { ids, faults } = await read(`${many(MAX_HITS + 1)}\n${many(MAX_HITS)}`);
    expect(ids).toEqual([MAX_HITS]);
    expect(faults).toEqual([`line 1: a list may hold at most ${MAX_HITS} hits; this one has ${MAX_HITS + 1}`]);
  });

  test('ends the reading of a CSV at the first row too many', async () => {
    const { lists, faults } = await read(`url,title\n${'u,U\n'.repeat(MAX_HITS + 1)}a,b,c,d`);
    expect({ lists, faults }).toEqual({
      lists: [],
      faults: [`line ${MAX_HITS + 2}: a list may hold at most ${MAX_HITS} hits`],
    });
  });
});

describe('a syntax error in a value of many lines', () => {
  const HIT = JSON.stringify(HITS[0]);

  test.each([
    ['a missing comma', ['[', `${HIT},`, HIT, `${HIT},`, HIT, ']'], 4],
    ['a missing comma in a list', ['{"results": [', `${HIT},`, HIT, HIT, ']}'], 4],
    ['a stray brace', ['[', `  ${HIT},`, `  ${HIT}},`, `  ${HIT},`, `  ${HIT}`, ']'], 3],
    ['a stray brace without indentation', ['[', `${HIT}},`, `${HIT},`, HIT, ']'], 2],
    ['a bare word', ['[', `  ${HIT},`, '  {"url": oops},', `  ${HIT}`, ']'], 3],
  ])('is named once, and leaves no part of it as a list: %s', async (_name, lines, number) => {
    const { lists, faults } = await read([...lines, lineOf('next')].join('\n'));
    expect(lists.map(({ id }) => id)).toEqual(['next']);
    expect(faults).toEqual([expect.stringMatching(`^line ${number}: not valid JSON.*starts on line 1 is left out`)]);
  });
});

test('a syntax error in a long line is named by its character', async () => {
  const sound = JSON.stringify([...HITS, ...HITS]).slice(0, -1);
  expect((await read(`${sound} {}]`)).faults).toEqual([expect.stringContaining(`at character ${sound.length + 2}:`)]);
});

test.each([
  ['an array of hits', (hits) => hits],
  ['a list', (results) => ({ query: 'a: [b], "results"', other: [1, 2, 3], results })],
  ['an array of lists', (results) => [{ results: HITS }, { results }]],
])('a bad hit in %s is named by the line on which it is printed', async (_name, wrap) => {
  const text = JSON.stringify(wrap([{ ...HITS[0], tags: ['x', { y: [] }] }, { nameless: true }, HITS[1]]), null, 2);
  const brace = text.split('\n').findIndex((line) => line.includes('nameless'));
  expect((await read(text)).faults).toEqual([expect.stringMatching(`^line ${brace}: .*hit 2: "url" is missing`)]);
});

test('ranks are read as they are typed, and a cell without a value leaves the default', async () => {
  const ranks = ['3.', '#3', '3rd', '第３名', 'N/A', '-', '#VALUE!', 'NaN'];
  const { lists, faults } = await read(['url,title,rank', ...ranks.map((rank) => `u,U,${rank}`)].join('\n'));
  expect([faults, lists[0].hits.map(({ rank }) => rank)]).toEqual([[], [3, 3, 3, 3, ...Array(4).fill(undefined)]]);
});

test('an engine has one spelling in all lists, and a title no colour codes', async () => {
  const lines = ['Ｂing', ' bing'].map((engine) => JSON.stringify([{ url: 'u', title: '\x1b[32mTea\x1b[0m', engine }]));
  expect((await read(lines.join('\n'))).lists).toMatchObject(
    Array(2).fill({ hits: [{ engine: 'Bing', title: 'Tea' }] }),
  );
});

test("Onefold's answer in SearXNG's format gives a hit for each engine", async () => {
  const results = [{ url: 'u', content: 'One', engine: 'a', engines: ['a', 'b'], positions: [4, 2], folded: [] }];
  expect((await read(JSON.stringify({ results }))).lists[0].hits).toEqual([
    { url: 'u', title: '', snippet: 'One', engine: 'a', rank: 4 },
    { url: 'u', title: '', snippet: 'One', engine: 'b', rank: 2 },
  ]);
});
