import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { parseConfig } from '../../src/config/parse.js';
import { InputError } from '../../src/model/input-error.js';
import { planRequest } from '../../src/query/plan.js';
import { requestFromParameters } from '../../src/query/request.js';
import { openSearcher } from '../../src/search/searcher.js';
import { hit, htmlEngine, withEngine } from '../helpers/onefold.js';
import { scratchDir } from '../helpers/temp.js';

/** Plans with the real defaults. Planning asks no engine. */
async function planner(engines = {}) {
  const searcher = await openSearcher(parseConfig({ engines, dataDir: scratchDir() }));
  onTestFinished(searcher.close);
  return (request) => {
    const plan = planRequest(searcher, request);
    return { ...plan, asked: plan.asked.map(({ name }) => name) };
  };
}

test('default engines follow the language and the category', async () => {
  const plan = await planner();
  const english = ['duckduckgo', 'bing', 'yahoo', 'brave', 'keenable', 'parallel', 'wikipedia'];
  expect(plan({ query: 'green tea' }).asked).toEqual(english);
  expect(plan({ query: '緑茶の淹れ方' }).asked).toEqual(english);
  for (const request of [{ query: 'java 截取字符串' }, { query: 'tea', lang: 'zh-CN' }]) {
    expect(plan(request).asked).toEqual(
      expect.arrayContaining(['baidu', 'sogou', 'so360', 'bing', 'keenable', 'parallel']),
    );
    expect(plan(request).asked).not.toContain('yahoo');
  }
  expect(plan({ query: 'tea', category: 'code' }).asked).toEqual(['hackernews', 'stackexchange', 'github', 'mdn']);
  expect(plan({ query: 'tea', category: 'sample' })).toMatchObject({ sample: true, asked: { length: 3 } });
});

test('a key, a definition and `enabled` change the defaults', async () => {
  const plan = await planner({
    serper: { apiKey: 'k' },
    own: htmlEngine('http://127.0.0.1'),
    bing: { enabled: false },
  });
  expect(plan({ query: 'tea' }).asked).toEqual(expect.arrayContaining(['serper', 'own']));
  expect(plan({ query: 'tea' }).asked).not.toContain('bing');
  expect(plan({ query: 'tea', engines: ['baidu', 'arxiv', 'baidu'] }).asked).toEqual(['baidu', 'arxiv']);
});

test('an engine that cannot page or limit by time is left out and named', async () => {
  const plan = await planner({ flat: { type: 'opensearch', url: 'http://127.0.0.1/?q={query}' } });
  const engines = ['flat', 'yahoo', 'brave'];
  expect(plan({ query: 'tea', engines, page: 2 })).toMatchObject({
    asked: ['yahoo', 'brave'],
    skipped: [{ name: 'flat', cannot: 'page' }],
  });
  expect(plan({ query: 'tea', engines, time: 'year' }).asked).toEqual(['brave']);
  expect(plan({ query: 'tea', engines, lang: 'de', safe: 2 }).skipped).toEqual([]);
});

test.each([
  ['!wikipedia green tea', 'green tea', ['wikipedia'], undefined],
  ['green !GH tea !arxiv :de', 'green tea', ['github', 'arxiv'], 'de'],
  ['！wp 绿茶 ：zh-tw', '绿茶', ['wikipedia'], 'zh-TW'],
  ['!science :german tea', 'tea', ['wikipedia', 'arxiv', 'crossref', 'europepmc'], 'de'],
  [
    'css !important :not :is "a !wp b" site:a.example -b',
    'css !important :not :is "a !wp b" site:a.example -b',
    ['bing'],
    undefined,
  ],
])('bangs in %j', async (query, text, asked, lang) => {
  expect((await planner())({ query, engines: ['bing'] })).toMatchObject({ asked, query: { text, lang } });
});

test.each([
  [{ q: ' \n' }, 'empty_query'],
  [{ q: '!wp' }, 'empty_query'],
  [{ q: 'x'.repeat(500) }, 'query_too_long'],
  [{ q: ['a', 'b'] }, 'bad_parameter'],
  [{ engines: 'brave,gogle' }, 'unknown_engine'],
  [{ engines: 'bing' }, 'engine_disabled'],
  [{ engines: 'serper' }, 'engine_not_set_up'],
  [{ engines: 'brave,sample-a' }, 'sample_mixed'],
  [{ category: 'food' }, 'unknown_category'],
  ...[
    { page: '0' },
    { page: '1.5' },
    { page: 'x' },
    { page: '51' },
    { time: 'ever' },
    { safe: '3' },
    { lang: 'a/b' },
    { fold: 'maybe' },
  ].map((parameters) => [parameters, 'bad_parameter']),
])('%j is refused as %s', async (parameters, code) => {
  const plan = await planner({ bing: { enabled: false } });
  expect(() => plan(requestFromParameters({ q: 'tea', ...parameters }))).toThrow(expect.objectContaining({ code }));
});

test('any query is planned or refused, and planning its text again changes nothing', async () => {
  const plan = await planner();
  const piece = fc.oneof(
    fc.constantFrom('!', ':', '"', ' ', '\0', '\ud800', '!wp', ':en', '!code', '！', '茶', 'site:'),
    fc.string({ unit: 'binary' }),
  );
  const property = fc.property(fc.array(piece), (pieces) => {
    let text: string;
    try {
      text = plan({ query: pieces.join('') }).query.text;
    } catch (error) {
      return void expect(error).toBeInstanceOf(InputError);
    }
    expect(decodeURIComponent(encodeURIComponent(text))).not.toMatch(/\p{Cc}/u);
    expect(plan({ query: text }).query.text).toBe(text);
  });
  fc.assert(property, { seed: 5, numRuns: 2000 });
});

test.each(['bing', 'local', 'sample-a'])("an operator's engine replaces the built-in %s", async (name) => {
  const { settings } = await withEngine([hit('own')]);
  const searcher = await openSearcher(parseConfig({ engines: { [name]: settings }, dataDir: scratchDir() }));
  onTestFinished(searcher.close);
  expect(searcher.members.filter((member) => member.name === name)).toHaveLength(1);
  expect((await searcher.search({ query: `!${name} tea` })).results).toMatchObject([{ title: 'own' }]);
});
