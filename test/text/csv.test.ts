import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { toCsv } from '../../src/text/csv.js';

test.each(['=1+1', '+1', '-1', '@SUM(A1)', '\tx', '\rx', '  =1', '\n=1', '\u200B=1', '＝1'])(
  '%j is no formula',
  (text) => {
    expect(parse(toCsv([[text]]))).toEqual([[`'${text}`]]);
  },
);

test('a formula cannot be split off by another list separator', () => {
  expect(toCsv([['a;=1', 'b\t=1']])).toBe('"a;=1","b\t=1"\r\n');
});

test('numbers and other text come back as they were', () => {
  expect(parse(toCsv([[-0.5, 'a "b", c\nd', '绿茶', undefined, '1=1']]))).toEqual([
    ['-0.5', 'a "b", c\nd', '绿茶', '', '1=1'],
  ]);
});
