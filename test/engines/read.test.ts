import { expect, test } from 'vitest';
import { readHits } from '../../src/engines/read/hit.js';
import { refusalOf } from '../../src/engines/read/outcome.js';

const HIT = { url: 'https://tea.example/', title: 'Tea', snippet: '' };
const read = (details) => readHits([{ ...HIT, ...details }], (row) => row, 'https://engine.example/')[0];

test('details are passed on with tidy text and absolute addresses', () => {
  const image = { url: 'https://tea.example/a.png', width: 640 };
  const facts = [{ label: 'Title', value: 'Re:Tea', url: 'https://tea.example/a.pdf' }];
  const details = { image, facts, video: { durationSeconds: 90 } };
  expect(read({ ...details, publisher: ' Tea\n Times ', thumbnail: '/th?id=1' })).toEqual({
    ...HIT,
    ...details,
    publisher: 'Tea Times',
    thumbnail: 'https://engine.example/th?id=1',
  });
});

test.each([
  [{ thumbnail: 'javascript:alert(1)', image: { url: 'data:image/png,x', width: 1 } }, {}],
  [{ publisher: ' ', doi: 7, facts: [], unknown: 'x' }, {}],
  [{ image: { url: HIT.url, width: 0, height: Number.NaN } }, { image: { url: HIT.url } }],
  [
    { facts: [{ label: 'Stars', value: '' }, null, { label: 'PDF', value: 'Free', url: 'file:///a' }] },
    { facts: [{ label: 'PDF', value: 'Free' }] },
  ],
])('of the details %j, only %j is kept', (given, kept) => {
  expect(read(given)).toEqual({ ...HIT, ...kept });
});

test.each([
  [429, 'rate_limited'],
  [403, 'refused'],
  [999, 'refused'],
  [500, undefined],
])('HTTP %i is the refusal %s', (status, reason) => {
  expect(refusalOf({ status })).toEqual(reason && { reason, params: { status } });
});
