import { expect, it } from 'vitest';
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
