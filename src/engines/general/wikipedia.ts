import { failure } from '../../model/failure.js';
import { likelyLocale } from '../../text/language.js';
import { defineEngine } from '../define.js';
import { htmlAt, readJson, textAt, valueAt } from '../read/json.js';
import { blocked, failed } from '../read/outcome.js';
import { contactHeaders, escapeUrlPart, offsetOf, withParameters } from '../request.js';
import type { EngineQuery, Outcome } from '../types.js';

const PAGE_SIZE = 10;
/** The signs that MediaWiki leaves unescaped in its own links. */
const KEPT_ESCAPES = /%(?:24|2C|2F|3A|3B|40)/g;
/** The editions that do not go by the code that browsers send. */
const EDITIONS = new Map(Object.entries({ nb: 'no', fil: 'tl', gsw: 'als', yue: 'zh-yue', iw: 'he', kok: 'gom' }));

export function originOf(query: Pick<EngineQuery, 'text' | 'lang'>): string {
  const { language } = likelyLocale(query);
  return `https://${EDITIONS.get(language) ?? language}.wikipedia.org`;
}

const pathOf = (title: string): string =>
  escapeUrlPart(title.replaceAll(' ', '_')).replace(KEPT_ESCAPES, decodeURIComponent);

/** MediaWiki's errors come with status 200. */
export function refusalIn(data: unknown): Outcome | undefined {
  const code = textAt(data, 'error.code');
  if (code === 'ratelimited') return blocked(failure('rate_limited'));
  return /^[\w-]{1,60}$/.test(code) ? failed(failure('api_error', { code })) : undefined;
}

export const wikipedia = defineEngine({
  name: 'wikipedia',
  label: 'Wikipedia',
  shortcut: 'wp',
  categories: ['general', 'science'],
  oneSite: true,
  searchPage: (text) => withParameters(`${originOf({ text })}/w/index.php`, { search: text }),
  longestQuery: { chars: 300 },
  headers: contactHeaders,
  supports: { language: true, time: [] },
  // Wikimedia allows three requests at a time, and 200 a minute with a contact. Without, it says when 10 are used.
  minIntervalMs: 300,

  request: (query) =>
    withParameters(`${originOf(query)}/w/api.php`, {
      action: 'query',
      list: 'search',
      format: 'json',
      srsearch: query.text,
      srlimit: PAGE_SIZE,
      sroffset: offsetOf(query, PAGE_SIZE),
    }),

  parse: (response, query, { contact }) =>
    readJson(response, {
      rows: (data) => valueAt(data, 'query.search'),
      read: (row) => ({
        url: `${originOf(query)}/wiki/${pathOf(textAt(row, 'title'))}`,
        title: textAt(row, 'title'),
        snippet: htmlAt(row, 'snippet'),
        date: valueAt(row, 'timestamp'),
      }),
      // It offers a near word for almost any query, so that is only worth showing where nothing was found.
      correction: (data) =>
        valueAt(data, 'query.search.0') === undefined ? textAt(data, 'query.searchinfo.suggestion') : '',
      refusal: ({ status }, data) => (status === 429 && !contact ? blocked(failure('needs_contact')) : refusalIn(data)),
    }),

  suggest: {
    url: (query) =>
      withParameters(`${originOf(query)}/w/api.php`, { action: 'opensearch', format: 'json', search: query.text }),
  },
});
