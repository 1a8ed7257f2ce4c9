import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readDates } from '../../src/text/written-date.js';

const dates = (...values) => readDates(values).map(({ date, fault }) => date ?? fault);

test.each([
  ...[
    '2023-05-28',
    '2023/5/28',
    '2023.05.28',
    '20230528',
    20230528,
    '２０２３年５月２８日',
    '2023년 5월 28일',
    '45074',
  ],
  ...['28.05.2023', '28. 5. 2023', '28/05/2023', '5/28/2023', '5/28/23', '28-May-23', '2023-May-28'],
  ...['May 28, 2023', 'Sunday, 28th of May 2023', '28. Mai 2023', '28 de mayo de 2023', '28 мая 2023 г.'],
])('%s is 28 May 2023', (written) => {
  expect(dates(written)).toEqual(['2023-05-28']);
});

test.each([
  ['2023-05-28 14:30', '2023-05-28T14:30:00Z'],
  ['5/28/2023 2:30 PM', '2023-05-28T14:30:00Z'],
  ['2023年5月28日 下午2:30', '2023-05-28T14:30:00Z'],
  ['Sun, 28 May 2023 14:30:05 +0200', '2023-05-28T14:30:05+02:00'],
  [1685284200, '2023-05-28T14:30:00.000Z'],
  ['1685284200000', '2023-05-28T14:30:00.000Z'],
  ['02.03.2021', '2021-03-02'],
  ['May 2023', '2023-05-01'],
  [2023, '2023-01-01'],
])('%s is %s', (written, date) => {
  expect(dates(written)).toEqual([date]);
});

test('the other dates of a column settle the order of day and month, and nothing else does', () => {
  expect(dates('02/03/2021', '27/02/2021')).toEqual(['2021-03-02', '2021-02-27']);
  expect(dates('02/03/2021', '02/27/2021')).toEqual(['2021-02-03', '2021-02-27']);
  for (const others of [[], ['2021-02-27'], ['27/02/2021', '02/27/2021']]) {
    expect(dates('02/03/2021', ...others)[0]).toContain('may be 2021-03-02 or 2021-02-03');
  }
});

test.each(['2023-02-30', 'yesterday', '12 days ago', 'Q2 2023', 'May 28', true, {}])('%j is named', (written) => {
  expect(dates(written)).toEqual([expect.stringContaining('cannot be read')]);
});

test('an empty cell is no fault', () => {
  expect(readDates(['', 'N/A', '-', null, undefined])).toEqual(Array(5).fill({}));
});

test('any value gives a real date, a fault or nothing', () => {
  const part = fc.oneof(fc.nat(40), fc.nat(3000), fc.nat(), fc.constantFrom(...'-/.: T年+Z', 'May', 'pm', '-0'));
  const value = fc.oneof(
    fc.array(part).map((parts) => parts.join('')),
    fc.jsonValue(),
  );
  const isSound = ({ date, fault }) => date === undefined || (!fault && !Number.isNaN(Date.parse(date)));
  fc.assert(
    fc.property(fc.array(value), (values) => readDates(values).every(isSound)),
    { seed: 1, numRuns: 1500 },
  );
});
