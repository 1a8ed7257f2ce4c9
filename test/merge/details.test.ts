import { expect, test } from 'vitest';
import { checkHit, METHODS } from '../../src/merge/hit-list.js';
import { merge, mergeHits } from '../../src/merge/merge.js';
import { A, B, groupsIn, HEADLINE, LEAD } from './helpers.js';

const page = (url, more = {}) => ({ url, title: HEADLINE, snippet: LEAD, ...more });
const picture = (url, file) => page(url, { image: { url: file && `https://cdn.example/${file}` } });

test("each source keeps its details, and the result takes the leader's first", () => {
  const [result] = merge([page(A, { publisher: 'Herald' }), page(A, { publisher: 'Wire', doi: '10.1/x' })]);
  expect(result).toMatchObject({ publisher: 'Herald', doi: '10.1/x' });
  expect(result.sources).toMatchObject([{ publisher: 'Herald' }, { publisher: 'Wire', doi: '10.1/x' }]);
  expect(result.sources[0]).not.toHaveProperty('doi');
});

test.each(METHODS)('pictures fold by their own address alone, with the method %s', (method) => {
  const hits = [picture(A, '1.jpg'), picture(A, '2.jpg'), picture(B, '1.jpg'), page(A), picture(A, ''), picture(A, '')];
  const results = merge(hits, { method });
  expect(groupsIn(results)).toEqual([[0, 2], [1], [3], [4], [5]]);
  expect(results[0].sources.map(({ reason }) => reason)).toEqual(['first', 'same_url']);
});

test('no verdict on their pages folds two pictures', () => {
  const verdicts = [{ a: 0, b: 1, same: 'content' }];
  expect(mergeHits([picture(A, '1.jpg'), picture(B, '2.jpg')], { verdicts }).results).toHaveLength(2);
});

test('an invalid detail is ignored, and a valid one beside it is kept', () => {
  const saved = page(A, { image: 'logo.png', video: { durationSeconds: -1 }, thumbnail: '', publisher: 'Herald' });
  expect(checkHit(saved, 0)).toEqual(page(A, { publisher: 'Herald' }));
  expect(merge([saved, page(A)])).toEqual(merge([page(A, { publisher: 'Herald' }), page(A)]));
});
