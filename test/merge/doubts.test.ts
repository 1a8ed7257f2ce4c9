import { describe, expect, it } from 'vitest';
import { merge, mergeHits } from '../../src/merge/merge.js';
import { FOURTH, groupsIn, HEADLINE, hitsOf, LEAD, SECOND, THIRD } from './helpers.js';

const NEAR_MISS = 'Slate miners remember the final shift';
const hits = hitsOf([
  ['https://herald.example/quarry', HEADLINE, LEAD],
  ['https://courier.example/q', HEADLINE, LEAD],
  ['https://post.example/miners', NEAR_MISS, SECOND],
  ['https://mail.example/m', NEAR_MISS, THIRD],
  ['https://herald.example/quarry/', HEADLINE, LEAD],
  ['https://shop.example/fins', 'Fins', FOURTH],
]);
const verdict = (a: number, b: number, same: boolean) => ({ a, b, same: same && 'content' });
const findDoubts = (some) => mergeHits(some).doubts();
const mergeWithVerdicts = (some, verdicts) => mergeHits(some, { verdicts }).results;

describe('doubts', () => {
  it('lists near misses and folds by text, the closest call first, once for each two addresses', () => {
    expect(findDoubts(hits)).toEqual([
      { a: 2, b: 3, folded: false },
      { a: 0, b: 1, folded: true },
    ]);
  });

  it('has no doubt of a fold by address', () => {
    expect(
      findDoubts(
        hitsOf([
          ['https://a.example/Masks', 'Masks'],
          ['https://a.example/masks', 'Masks'],
        ]),
      ),
    ).toEqual([]);
  });
});

describe('verdicts', () => {
  it('is merge where there are none that name two hits', () => {
    expect(mergeWithVerdicts(hits, [verdict(0, 99, true)])).toEqual(merge(hits));
  });

  it('makes a fold by content', () => {
    const result = mergeWithVerdicts(hits, [verdict(2, 3, true)]).find(({ url }) => url.endsWith('miners'));
    expect(result?.sources[1]).toMatchObject({ index: 3, match: 'content', reason: 'content' });
  });

  it('undoes a fold, also by way of another hit of the same page', () => {
    expect(groupsIn(mergeWithVerdicts(hits, [verdict(0, 1, false)]))).toEqual([[0, 4], [1], [2], [3], [5]]);
  });

  it('never parts one address', () => {
    expect(groupsIn(mergeWithVerdicts(hits, [verdict(0, 4, false)]))).toContainEqual([0, 1, 4]);
  });
});
