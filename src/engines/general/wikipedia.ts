import { htmlAt, readJson, readSuggestions, textAt, valueAt } from '../read/json.js';
import { blocked, failed } from '../read/outcome.js';
import { API_HEADERS, escapeUrlPart, likelyLocale, withParameters } from '../request.js';
import type { Engine, EngineQuery, Outcome } from '../types.js';

const PAGE_SIZE = 10;
/** The signs that MediaWiki leaves unescaped in its own links. */
const KEPT_ESCAPES = /%(?:24|2C|2F|3A|3B|40)/g;

function originOf(query: Pick<EngineQuery, 'text' | 'lang'>): string {
  const { language } = likelyLocale(query);
  return `https://${language === 'nb' ? 'no' : language}.wikipedia.org`;
}

const pathOf = (title: string): string =>
  escapeUrlPart(title.replaceAll(' ', '_')).replace(KEPT_ESCAPES, decodeURIComponent);

/** Errors come with status 200. */
function refusalIn(data: unknown): Outcome | undefined {
  const code = textAt(data, 'error.code');
  if (code === 'ratelimited') return blocked('Its rate limit is reached.');
  return /^[\w-]{1,60}$/.test(code) ? failed(`It reported the error "${code}".`) : undefined;
}

export const wikipedia: Engine = {
  name: 'wikipedia',
  label: 'Wikipedia',
  shortcut: 'wp',
  categories: ['general', 'science'],
  supports: { paging: true, language: true, time: [], safeSearch: false },
  // Wikimedia allows three requests at a time.
  minIntervalMs: 300,

  request: (query) => ({
    url: withParameters(`${originOf(query)}/w/api.php`, {
      action: 'query',
      list: 'search',
      format: 'json',
      srsearch: query.text,
      srlimit: PAGE_SIZE,
      sroffset: query.page > 1 && (query.page - 1) * PAGE_SIZE,
    }),
    headers: API_HEADERS,
  }),

  parse: (response, query) =>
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
      refusal: (_, data) => refusalIn(data),
    }),

  suggest: {
    request: (text, lang) => ({
      url: withParameters(`${originOf({ text, lang })}/w/api.php`, {
        action: 'opensearch',
        format: 'json',
        search: text,
      }),
      headers: API_HEADERS,
    }),
    parse: (response) => readSuggestions(response),
  },
};
