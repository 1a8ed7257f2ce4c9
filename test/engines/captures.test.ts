import { describe, expect, test } from 'vitest';
import { hasShared } from '../helpers/shared.js';
import { FIXTURES, fixtureOf, listEngines, parse, readCaptures } from './support.js';

const captures = hasShared('captures') ? readCaptures() : [];
/** An emoji and its `:name:` count alike. */
const unspaced = (text) => text.replace(/:[a-z_]+:|\p{Extended_Pictographic}|\s/gu, '');
const linksOf = (hits) => hits.map(({ url, title }) => ({ url, title }));
/** Leading dates and labels are a judgement. */
const MAX_EXTRA_CHARACTERS = 25;
const MAX_TEXT_LENGTH = 2000;
const DAY_MS = 86_400_000;
const SNIPPET_LENGTH = 300;
const wordsOf = (text) => text.match(/[\p{L}\p{N}]+/gu) ?? [];

function expectWhole(snippet, saved) {
  const [shorter, longer] = [snippet, saved].map(unspaced).sort((a, b) => a.length - b.length);
  expect(longer).toContain(shorter);
  if (snippet.length < MAX_TEXT_LENGTH - 1)
    expect(longer.length - shorter.length, snippet).toBeLessThanOrEqual(MAX_EXTRA_CHARACTERS);
}

function expectPart(snippet, saved) {
  expect(snippet === '').toBe(saved === '');
  expect(snippet.length).toBeLessThanOrEqual(SNIPPET_LENGTH);
  expect(snippet).not.toMatch(/\*\*|\]\(|```|##|\[\.{3}\]/);
  expect(wordsOf(snippet).filter((word) => !saved.includes(word))).toEqual([]);
}

describe.skipIf(captures.length === 0)('saved responses', () => {
  test.each(captures)('$file', ({ engine, query, body, status = 200, expected }) => {
    const { hits, ...outcome } = parse(engine, body, { status }, query);
    expect(outcome.status).toBe(expected.outcome === 'results' ? 'ok' : expected.outcome);
    expect(parse(engine, body, { status, utf8: undefined }, query).hits).toEqual(hits);
    expect(linksOf(hits)).toEqual(linksOf(expected.results));
    for (const [at, { snippet = '', doi, date }] of expected.results.entries()) {
      (FIXTURES[engine]?.excerpts ? expectPart : expectWhole)(hits[at].snippet, snippet);
      if (doi) expect(hits[at].doi).toBe(doi.toLowerCase());
      if (/^\d{4}-\d\d-\d\d/.test(date))
        expect(Math.abs(Date.parse(hits[at].date) - Date.parse(date))).toBeLessThan(DAY_MS);
    }
  });

  test.each(listEngines)('those of $name give only the corrections in its fixture', ({ name }) => {
    const own = captures.filter(({ engine }) => engine === name);
    const corrections = own.flatMap(({ body, query }) => parse(name, body, {}, query).correction ?? []);
    expect(corrections).toEqual((fixtureOf(name).savedCorrections ?? []).map((text) => expect.stringMatching(text)));
  });
});
