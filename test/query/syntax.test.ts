import fc from 'fast-check';
import { expect, test } from 'vitest';
import { OUTSIDE_SITES } from '../../src/query/bangs.js';
import { parseQuery } from '../../src/query/syntax.js';
import { htmlEngine } from '../helpers/onefold.js';
import { withDefaults } from './setup.js';

async function parser(settings?) {
  const setup = await withDefaults(settings);
  return (typed, syntax = 'page') => {
    const parsed = parseQuery(typed, setup, syntax);
    return { ...parsed, engines: parsed.bangs.engines.map(({ name }) => name) };
  };
}

test('a time limit and `!!` are syntax only at an end of the query', async () => {
  const parse = await parser();
  for (const text of ['tent <900 grams', 'what does !! do in zsh']) {
    expect(parse(text)).toMatchObject({ text, taken: [] });
  }
  expect(parse('!wp <2 tea !!')).toMatchObject({ text: 'tea', deadlineMs: 2000, lucky: true, engines: ['wikipedia'] });
  expect(parse('tea <850', 'searxng')).toMatchObject({ text: 'tea', deadlineMs: 850 });
});

test.each([
  '"a !wp :de b"',
  '“a !wp :de b”',
  '„a !wp :de b“',
  '«a !wp :de b»',
  '「a !wp :de b」',
  '‘a !wp :de b’',
  '『a !wp :de b』',
  '-"a !wp :de b"',
])('nothing is taken out of %s', async (phrase) => {
  const parse = await parser();
  expect(parse(`${phrase} tea`)).toMatchObject({ text: `${phrase} tea`, taken: [], unknownBangs: [] });
});

test('on the pages a member’s bang searches it, and the others leave for their site', async () => {
  const parse = await parser({ bangs: { Tickets: 'https://tickets.example/find?q={query}&all=1' } });
  expect(parse('!gh tea')).toMatchObject({ engines: ['github'], redirect: undefined });
  expect(parse('c++ & $& !r').redirect).toBe('https://www.reddit.com/search/?q=c%2B%2B%20%26%20%24%26');
  expect(parse('!tickets 绿茶').redirect).toBe('https://tickets.example/find?q=%E7%BB%BF%E8%8C%B6&all=1');
  expect(parse('!!gh').redirect).toBe('https://github.com/');
  expect(parse('css !important')).toMatchObject({ text: 'css !important', unknownBangs: ['!important'] });
  expect(parse('!r tea', 'plain')).toMatchObject({ text: '!r tea', redirect: undefined });
  const names = OUTSIDE_SITES.flatMap((site) => site.names);
  expect(names).toEqual([...new Set(names)]);
});

test('SearXNG’s bangs are no words of the query', async () => {
  const parse = await parser();
  expect(parse('!st tea', 'searxng')).toMatchObject({ text: 'tea', engines: ['stackexchange'] });
  expect(parse('!go !google tea', 'searxng')).toMatchObject({ text: 'tea', engines: [], redirect: undefined });
});

test('the operator’s engines and bangs outrank what is built in', async () => {
  const own = htmlEngine('http://127.0.0.1');
  const parse = await parser({
    engines: { news: own, yt: own, g: own },
    bangs: { wp: 'https://wiki.example/?s={query}' },
  });
  expect(['!news', '!yt', '!g'].flatMap((bang) => parse(`${bang} tea`).engines)).toEqual(['news', 'yt', 'g']);
  expect(parse('!wp tea').redirect).toBe('https://wiki.example/?s=tea');
});

test('every word of any query is either kept or reported as taken', async () => {
  const parse = await parser();
  const piece = fc.constantFrom(...'!wp !! !!g <3 :de tea " “ ” « » 茶 ! : -'.split(' '), ' ', ' ');
  const letters = (text) => [...text.replaceAll(' ', '')].sort().join('');
  const property = fc.property(fc.array(piece, { maxLength: 14 }), (pieces) => {
    const { text, taken } = parse(pieces.join(''));
    expect(letters(text + taken.join(''))).toBe(letters(pieces.join('')));
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});
