import { decodeHTMLStrict } from 'entities/decode';
import { htmlAt, type JsonLayout, readJson, textAt, valueAt } from '../read/json.js';
import { badKey } from '../read/key.js';
import { blocked, failed } from '../read/outcome.js';
import {
  API_HEADERS,
  EVERY_RANGE,
  type Locale,
  localeOf,
  RANGE_LETTER,
  SAFE_SEARCH_NAME,
  withParameters,
} from '../request.js';
import type { Engine } from '../types.js';

/** Where the API's name for a language is not its usual code. */
const LANGUAGES: Record<string, string> = { ja: 'jp', pt: 'pt-br', no: 'nb', zh: 'zh-hans' };

const languageName = ({ language, traditional }: Locale): string =>
  traditional ? 'zh-hant' : (LANGUAGES[language] ?? language);

const layout: JsonLayout = {
  // An answer without hits has no `web` at all.
  rows: (data) => (valueAt(data, 'type') === 'search' && !valueAt(data, 'web') ? [] : valueAt(data, 'web.results')),
  read: (row) => ({
    url: textAt(row, 'url'),
    title: decodeHTMLStrict(textAt(row, 'title')),
    snippet: htmlAt(row, 'description'),
    date: valueAt(row, 'page_age'),
  }),
  correction: (data) => textAt(data, 'query.altered'),
  refusal({ status }, data) {
    const code = textAt(data, 'error.code');
    if (status === 401 || code.includes('TOKEN')) return badKey('brave-api');
    if (status === 402 || /QUOTA|USAGE/.test(code)) return blocked('The quota of this API key is used up.');
    if (code === 'RATE_LIMITED') return blocked('The rate limit of this API key is reached.');
    return status === 422 ? failed('It does not accept this query, language or page.') : undefined;
  },
};

export const braveApi: Engine = {
  name: 'brave-api',
  label: 'Brave Search API',
  shortcut: 'bapi',
  categories: ['general'],
  index: 'brave',
  needs: 'apiKey',
  supports: { paging: true, language: true, time: EVERY_RANGE, safeSearch: true },
  // 50 requests a second.
  minIntervalMs: 20,

  request(query, { apiKey = '' }) {
    const locale = localeOf(query.lang);
    return {
      url: withParameters('https://api.search.brave.com/res/v1/web/search', {
        q: query.text,
        count: 20,
        offset: query.page > 1 && query.page - 1,
        safesearch: SAFE_SEARCH_NAME[query.safe],
        freshness: query.time && `p${RANGE_LETTER[query.time]}`,
        country: locale?.region,
        search_lang: locale && languageName(locale),
      }),
      headers: { ...API_HEADERS, 'x-subscription-token': apiKey },
    };
  },

  parse: (response) => readJson(response, layout),
};
