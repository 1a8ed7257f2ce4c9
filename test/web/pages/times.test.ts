import { expect, it } from 'vitest';
import { duration, timeOf } from '../../../src/web/pages/search/times.js';
import { en } from '../../../src/web/pages/strings/en.js';

it.each([
  ['2026-03-10T11:59:50Z', '1 minute ago'],
  ['2026-03-10T17:00:00+08:00', '3 hours ago'],
  ['2026-03-08T11:00:00Z', '2 days ago'],
  ['2026-03-10', '10 Mar 2026'],
  ['2026-02-01T10:00:00Z', '1 Feb 2026'],
  ['2026-03-11T10:00:00Z', '11 Mar 2026'],
  ['2026-13-40', undefined],
])('at noon on 10 March, %s reads as %s', (iso, text) => {
  expect(timeOf(en, iso, Date.parse('2026-03-10T12:00:00Z'))?.text).toBe(text);
});

it('gives a length as a player does', () => {
  expect([7, 59.6, 245, 3723].map(duration)).toEqual(['0:07', '1:00', '4:05', '1:02:03']);
});
