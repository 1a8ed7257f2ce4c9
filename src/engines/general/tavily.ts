import { failure } from '../../model/failure.js';
import { localeOf } from '../../text/language.js';
import { defineEngine } from '../define.js';
import { excerptHit } from '../read/excerpt.js';
import { readJson, textAt, valueAt } from '../read/json.js';
import { badKey, blocked, withBackoff } from '../read/outcome.js';
import { bearer } from '../request.js';

/** Its own statuses for the limit of a plan and of pay-as-you-go. */
const NO_CREDIT = [432, 433];

export const tavily = defineEngine({
  name: 'tavily',
  label: 'Tavily',
  shortcut: 'tav',
  optIn: true,
  supports: { paging: false, language: true, safeSearch: true },
  longestQuery: { chars: 400 },
  // It counts by the minute, 100 on a development key, and says itself when to wait.
  minIntervalMs: 150,

  request: ({ text, lang, time, safe }, { apiKey }) => ({
    url: 'https://api.tavily.com/search',
    headers: apiKey ? bearer(apiKey) : { 'x-tavily-access-mode': 'keyless' },
    json: {
      query: text,
      max_results: 10,
      search_depth: 'basic',
      include_published_date: true,
      time_range: time,
      language: localeOf(lang)?.language,
      safe_search: safe === 2 || undefined,
    },
  }),

  parse: (response, { text }) =>
    readJson(response, {
      rows: (data) => valueAt(data, 'results'),
      read: (row) =>
        excerptHit(text, {
          url: textAt(row, 'url'),
          title: textAt(row, 'title'),
          text: textAt(row, 'content'),
          date: valueAt(row, 'published_date'),
        }),
      refusal({ status }, data) {
        if (status === 401) return badKey('tavily');
        if (NO_CREDIT.includes(status) || /usage limit|pay-as-you-go limit/.test(textAt(data, 'detail.error'))) {
          return blocked(failure('quota', { credits: true }));
        }
        const seconds = Number(textAt(data, 'error.retry_after_seconds'));
        return seconds > 0 ? withBackoff(blocked(failure('rate_limited')), seconds * 1000) : undefined;
      },
    }),
});
