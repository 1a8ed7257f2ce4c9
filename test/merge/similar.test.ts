import { expect, it } from 'vitest';
import { merge, mergeHits } from '../../src/merge/merge.js';
import { withValidLinks } from '../../src/merge/similar/links.js';
import { A, B, hitsOf, LEAD, THIRD } from './helpers.js';

const TITLE = 'Slate miners remember the final shift';
const hitsTitled = (one, other = one) =>
  hitsOf([
    [A, one, LEAD],
    [B, other, THIRD],
  ]);
const links = (results) => results.map(({ url, similarTo }) => [url, similarTo]);
const UNLINKED = [
  [A, undefined],
  [B, undefined],
];

it('a probable copy stays a result, and names the higher one', () => {
  expect(links(merge(hitsTitled(TITLE)))).toEqual([
    [A, undefined],
    [B, A],
  ]);
  expect(links(merge(hitsTitled(TITLE), { engines: { e1: { weight: 2 } } }))).toEqual([
    [B, undefined],
    [A, B],
  ]);
});

it.each([
  ['a short title', 'Slate miners', 'Slate miners'],
  ['another year', `${TITLE} of 1969`, `${TITLE} of 1970`],
  ['a thread about it', TITLE, `${TITLE} : r/mining`],
])('%s is not similar', (_, one, other) => expect(links(merge(hitsTitled(one, other)))).toEqual(UNLINKED));

it('the baselines mark nothing', () => expect(links(merge(hitsTitled(TITLE), { method: 'url' }))).toEqual(UNLINKED));

it('a verdict clears the mark, or folds the pair', () => {
  const judged = (same) => links(mergeHits(hitsTitled(TITLE), { verdicts: [{ a: 0, b: 1, same }] }).results);
  expect(judged(false)).toEqual(UNLINKED);
  expect(judged('content')).toEqual([[A, undefined]]);
});

it('a link is dropped once its result is gone or lower', () => {
  const results = merge(hitsTitled(TITLE));
  expect(withValidLinks(results)).toEqual(results);
  expect(links(withValidLinks(results.toReversed()))).toEqual(UNLINKED.toReversed());
  expect(results[1].similarTo).toBe(A);
});
