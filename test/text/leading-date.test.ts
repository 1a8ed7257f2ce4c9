import fc from 'fast-check';
import { expect, it } from 'vitest';
import { BANG_LANGUAGES } from '../../src/text/language.js';
import { splitLeadingDate } from '../../src/text/leading-date.js';

it.each([
  ['May 3, 2026 — Divers', '2026-05-03'],
  ['Sept. 13, 2026 · Divers', '2026-09-13'],
  ['3 December 2026 - Divers', '2026-12-03'],
  ['2026年5月3日-Divers', '2026-05-03'],
  ['2026-05-03... Divers', '2026-05-03'],
  ['2026年5月3日 Divers', '2026-05-03'],
  ['昨天 Divers', undefined],
  ['Feb 31, 2026 — Divers', undefined],
  ['3 days ago · Divers', undefined],
  ['2年前 -Divers', undefined],
])('takes the date off %s', (snippet, date) => {
  expect(splitLeadingDate(snippet)).toEqual({ text: 'Divers', date });
});

it.each(['May 3, 2026 was a Sunday', '2026年5月3日，矿坑重开', 'Divers'])('leaves %s whole', (text) => {
  expect(splitLeadingDate(text)).toEqual({ text, date: undefined });
});

it.each(BANG_LANGUAGES)('reads every month, and an age, as they are written in %s', (language) => {
  for (const style of [{ dateStyle: 'long' }, { day: 'numeric', month: 'short', year: 'numeric' }] as const) {
    const format = new Intl.DateTimeFormat(language, { ...style, timeZone: 'UTC' });
    for (let month = 0; month < 12; month++) {
      const day = new Date(Date.UTC(2022, month, 7));
      const snippet = `${format.format(day)} — Divers`;
      expect(splitLeadingDate(snippet), snippet).toEqual({ text: 'Divers', date: day.toISOString().slice(0, 10) });
    }
  }
  const age = new Intl.RelativeTimeFormat(language).format(-4, 'day');
  expect(splitLeadingDate(`${age} — Divers`)).toEqual({ text: 'Divers', date: undefined });
});

it.each([
  ['12 ago 2022', '2022-08-12'],
  ['3. Mai 2022', '2022-05-03'],
  ['7 de out. de 2022', '2022-10-07'],
  ['03.05.2022', '2022-05-03'],
  ['28/05/2022', '2022-05-28'],
  ['5/28/2022', '2022-05-28'],
  ['2022. 5. 3.', '2022-05-03'],
  ['٠٣\u200f/٠٥\u200f/٢٠٢٢', '2022-05-03'],
])('reads %s', (written, date) => {
  expect(splitLeadingDate(`${written} · Divers`)).toEqual({ text: 'Divers', date });
});

it.each(['03/05/2022', '3 Marathons 2022', 'Top 10 2022', 'Mai 2022', '3 Tage', 'Version 1.2.2022', '10.0.1234'])(
  'takes %s for no date',
  (words) => expect(splitLeadingDate(`${words} — Divers`)).toEqual({ text: `${words} — Divers`, date: undefined }),
);

it('gives a real day or none for any start of a snippet', () => {
  const piece = fc.constantFrom(
    ...'1 12 31 99 0 2022 1401 9999 ۱۴۰۱ ۹۹ 2565 . / - de mai مرداد ส.ค. \ud800'.split(' '),
  );
  const property = fc.property(fc.array(piece, { maxLength: 6 }), (pieces) => {
    const { text, date = '2000-01-01' } = splitLeadingDate(`${pieces.join(' ')} — Divers`);
    return text.endsWith('Divers') && new Date(date).toISOString().startsWith(date);
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});

it.each(BANG_LANGUAGES)('every unit and plural of an age in %s is taken off a snippet', (language) => {
  const format = new Intl.RelativeTimeFormat(language);
  const ages = ['minute', 'hour', 'day', 'week', 'month', 'year'].flatMap((unit) =>
    [1, 3, 11].map((count) => format.format(-count, unit)).filter((age) => /\p{Nd}/u.test(age)),
  );
  expect(ages.filter((age) => splitLeadingDate(`${age} · Tea`).text !== 'Tea')).toEqual([]);
});
