import { describe, expect, test } from 'vitest';
import { builtInEngines } from '../../src/engines/index.js';
import { hasShared } from '../helpers/shared.js';
import { fixtureOf, parse, readCaptures } from './support.js';

const captures = hasShared('captures') ? readCaptures() : [];
const unspaced = (text) => text.replace(/\s/g, '');
const linksOf = (hits) => hits.map(({ url, title }) => ({ url, title }));
/** Leading dates and labels are a judgement. */
const MAX_EXTRA_CHARACTERS = 25;

describe.skipIf(captures.length === 0)('saved responses', () => {
  test.each(captures)('$file', ({ engine, query, body, expected }) => {
    const { status, hits } = parse(engine, body, {}, query);
    expect(status).toBe(expected.outcome === 'results' ? 'ok' : expected.outcome);
    expect(parse(engine, body, { utf8: undefined }, query).hits).toEqual(hits);
    expect(linksOf(hits)).toEqual(linksOf(expected.results));
    for (const [at, hit] of hits.entries()) {
      const snippets = [hit.snippet, expected.results[at].snippet].map(unspaced);
      const [shorter, longer] = snippets.sort((a, b) => a.length - b.length);
      expect(longer).toContain(shorter);
      expect(longer.length - shorter.length, hit.snippet).toBeLessThanOrEqual(MAX_EXTRA_CHARACTERS);
    }
  });

  test.each(builtInEngines)('those of $name give only the corrections in its fixture', ({ name }) => {
    const own = captures.filter(({ engine }) => engine === name);
    const corrections = own.flatMap(({ body, query }) => parse(name, body, {}, query).correction ?? []);
    expect(corrections).toEqual((fixtureOf(name).savedCorrections ?? []).map((text) => expect.stringMatching(text)));
  });
});
