import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { sampleEngines } from '../../src/engines/index.js';
import { parseOperators } from '../../src/text/operators.js';
import { unwrapRedirect } from '../../src/text/redirect.js';
import { hasShared } from '../helpers/shared.js';
import { HITS } from './answers.js';
import { answerOf, defined, engineNamed, listEngines, queryOf, readCaptures, responseOf } from './support.js';

/** `FUZZ_SCALE=50` gives a long run. */
const runs = (count) => ({ seed: 20_260_315, numRuns: count * Number(process.env.FUZZ_SCALE ?? 1) });
const url = 'http://127.0.0.1:9/?q={query}';
const configured = [
  [{ type: 'html', url, select: { result: 'ul li', url: 'h2 a', title: 'h2', snippet: 'p' } }, 'mojeek'],
  [{ type: 'json', url, select: { result: 'organic', url: 'link', title: 'title', date: 'date' } }, 'serper'],
  [{ type: 'opensearch', url }, 'arxiv'],
].map(([definition, format]) => ({ name: definition.type, engine: defined(definition), body: answerOf(format, HITS) }));
const subjects = [
  ...listEngines.map((engine) => ({ name: engine.name, engine, body: answerOf(engine.name, HITS) })),
  ...configured,
];

const PIECES =
  `< > " ' & &#x110000; &#0; <!-- --> <script> </script> <svg> <div> </div> </li> <![CDATA[ { } [ ] , : null
  \\ud800 \ud800 \0 % %E0 javascript: // __proto__ site: - ( ) “ 绿茶 =http u=a1 /RU= ** ]( ![ | OR NOT`.split(/\s+/);
const piece = fc.oneof(fc.constantFrom(...PIECES), fc.string({ unit: 'binary', maxLength: 4 }));
const edits = fc.array(fc.record({ at: fc.nat(), cut: fc.oneof(fc.nat(3), fc.nat(300)), piece, echo: fc.nat(2) }), {
  minLength: 1,
  maxLength: 8,
});

/** Each edit cuts a stretch out, repeats it or leaves it, and adds a piece. */
function mutate(text, changes) {
  return changes.reduce((before, { at, cut, piece, echo }) => {
    const start = Math.imul(at, 0x9e3779b1) >>> 0;
    const from = start % (before.length + 1);
    return before.slice(0, from) + piece + before.slice(from, from + cut).repeat(echo) + before.slice(from + cut);
  }, text);
}

function expectSound(engine, body) {
  const { status, hits, failure } = engine.parse(responseOf(body), queryOf('green tea'), {});
  expect(hits.length > 0).toBe(status === 'ok' || status === 'off-topic');
  expect(failure === undefined).toBe(status === 'ok' || status === 'empty');
  const isSound = ({ url, title, snippet }) =>
    /^https?:$/.test(new URL(url).protocol) && title.trim() !== '' && typeof snippet === 'string';
  expect(hits.filter((hit) => !isSound(hit))).toEqual([]);
}

const survives = (engine, body, count) =>
  fc.assert(
    fc.property(edits, (changes) => expectSound(engine, mutate(body, changes))),
    runs(count),
  );

test.each(subjects)('$name survives mutations of a response', ({ engine, body }) => survives(engine, body, 80));

test.each(subjects.filter(({ body }) => /^[{[]/.test(body)))(
  '$name survives values of any type',
  ({ engine, body }) => {
    const replaced = (place, value) => {
      let seen = 0;
      return JSON.stringify(JSON.parse(body), (_, old) => (seen++ === place ? value : old));
    };
    fc.assert(
      fc.property(fc.nat(15), fc.jsonValue(), (place, value) => expectSound(engine, replaced(place, value))),
      runs(60),
    );
  },
);

describe.skipIf(!hasShared('captures'))('saved responses', () => {
  test('survive mutations', () => {
    for (const { engine, body } of readCaptures()) survives(engineNamed(engine), body, 2);
  });
});

// A parser that is quadratic in any of these takes minutes, and fails by the test's timeout.
const FLOODS = [
  '<div>',
  '<b></i>',
  '<!--',
  '<script ',
  '<svg ',
  '<img "',
  '<a ',
  ' ',
  '&',
  '[',
  '[a](',
  '**a ',
  '> ',
  '#',
  ' algo data-type="web" ',
];

test.each(subjects)('$name survives floods', ({ engine, body }) => {
  const at = body.indexOf('Green tea');
  for (const flood of FLOODS)
    expectSound(engine, body.slice(0, at) + flood.repeat(100_000 / flood.length) + body.slice(at));
});

test('any query can be taken apart, sent and judged', () => {
  const lists = listEngines.map((engine) => [engine, responseOf(answerOf(engine.name, [...HITS, ...HITS]))]);
  const property = fc.property(fc.array(piece, { maxLength: 12 }), fc.constantFrom('', ' '), (pieces, gap) => {
    const query = queryOf(pieces.join(gap));
    expect(Object.values(parseOperators(query.text)).flat()).not.toContain('');
    for (const { engine } of subjects) expect(URL.canParse(engine.request(query, {}).url)).toBe(true);
    expect(['ok', 'empty']).toContain(sampleEngines[0].answer(query).status);
    for (const [engine, list] of lists) expect(engine.parse(list, query, {}).hits).toHaveLength(6);
  });
  fc.assert(property, runs(60));
});

test.each([
  'https://www.bing.com/ck/a?p=1&u=a1aHR0cHM6Ly9raWxuLmV4YW1wbGUvZ2xhemVz',
  'https://r.search.yahoo.com/RU=https%3a%2f%2ftea.example%2f/RK=2',
  '/url?q=https://tea.example/%3Fa',
])('a mutation of %s unwraps to the web or not at all', (tracker) => {
  const property = fc.property(edits, (changes) => {
    const link = mutate(tracker, changes.slice(0, 2));
    return unwrapRedirect(link) === link || /^https?:\/\//i.test(unwrapRedirect(link));
  });
  fc.assert(property, runs(500));
});
