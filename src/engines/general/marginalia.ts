import { failure } from '../../model/failure.js';
import { localeOf } from '../../text/language.js';
import { defineEngine } from '../define.js';
import { textAt, valueAt } from '../read/json.js';
import { badKey, blocked } from '../read/outcome.js';
import { searchAt, withParameters } from '../request.js';

export const marginalia = defineEngine({
  name: 'marginalia',
  label: 'Marginalia',
  shortcut: 'mar',
  optIn: true,
  terms: { credit: { text: 'Marginalia Search, CC BY-NC-SA 4.0', url: 'https://marginalia-search.com/' } },
  searchPage: searchAt('https://marginalia-search.com/search', 'query'),
  supports: { language: true, time: [] },

  request: ({ text, page, lang }, { apiKey = 'public' }) => ({
    url: withParameters('https://api2.marginalia-search.com/search', {
      query: text,
      count: 10,
      page,
      lang: localeOf(lang)?.language,
    }),
    headers: { 'api-key': apiKey },
  }),

  json: {
    rows: (data) => valueAt(data, 'results'),
    read: (row) => ({ url: textAt(row, 'url'), title: textAt(row, 'title'), snippet: textAt(row, 'description') }),
    refusal({ status }) {
      if (status === 401) return badKey('marginalia');
      // Everyone shares the quota of the public key, and its end comes as either status.
      return status === 429 || status === 503 ? blocked(failure('rate_limited')) : undefined;
    },
  },
});
