import { failure } from '../../model/failure.js';
import { likelyLocale } from '../../text/language.js';
import { defineEngine } from '../define.js';
import { textAt, valueAt } from '../read/json.js';
import { blocked, failed, isSuccess } from '../read/outcome.js';
import { withParameters } from '../request.js';
import { hostOf } from './outlet.js';

const TIMESPANS = { day: '1d', week: '7d', month: '31d', year: '1y' } as const;
/** `20260121T083000Z` */
const COMPACT_TIME = /^(\d{4})(\d\d)(\d\d)T(\d\d)(\d\d)(\d\d)Z$/;
/** It says no in a line of plain text, with any status. */
const TOO_OFTEN = /^\s*Please limit requests/i;
const BAD_QUERY = /^[^<{]{0,200}(?:too short|too long|too common|illegal character|invalid|parentheses|OR'd)/i;

/** It searches the English translations of all languages' articles, and names a language in English. */
function languageFilter(lang: string): string {
  const { language } = likelyLocale({ text: '', lang });
  const name = new Intl.DisplayNames('en', { type: 'language', fallback: 'none' }).of(language);
  return name ? ` sourcelang:${name.split(' ')[0]?.toLowerCase()}` : '';
}

export const gdelt = defineEngine({
  name: 'gdelt',
  label: 'GDELT',
  categories: ['news'],
  // It often refuses even at its stated pace, and mixes languages.
  optIn: true,
  supports: { paging: false, language: true },
  minIntervalMs: 5000,

  request: ({ text, lang, time }) =>
    withParameters('https://api.gdeltproject.org/api/v2/doc/doc', {
      query: lang ? text + languageFilter(lang) : text,
      mode: 'artlist',
      format: 'json',
      sort: 'hybridrel',
      maxrecords: 50,
      timespan: time && TIMESPANS[time],
    }),

  json: {
    // An answer without hits is `{}`.
    rows: (data) => (JSON.stringify(data) === '{}' ? [] : valueAt(data, 'articles')),
    read: (row) => ({
      url: textAt(row, 'url'),
      title: textAt(row, 'title'),
      date: textAt(row, 'seendate').replace(COMPACT_TIME, '$1-$2-$3T$4:$5:$6Z'),
      publisher: textAt(row, 'domain') || hostOf(textAt(row, 'url')),
      thumbnail: textAt(row, 'socialimage'),
    }),
    refusal(response) {
      if (TOO_OFTEN.test(response.body)) return blocked(failure('rate_limited'));
      return isSuccess(response) && BAD_QUERY.test(response.body) ? failed(failure('bad_query')) : undefined;
    },
  },
});
