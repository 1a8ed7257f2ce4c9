import { decodeHTMLStrict } from 'entities/decode';
import { failure } from '../../model/failure.js';
import { type Locale, localeOf } from '../../text/language.js';
import { defineEngine } from '../define.js';
import { htmlAt, textAt, valueAt } from '../read/json.js';
import { badKey, blocked, failed } from '../read/outcome.js';
import { RANGE_LETTER, SAFE_SEARCH_NAME, withParameters } from '../request.js';

/** Where the API's name for a language is not its usual code. */
const LANGUAGES: Record<string, string> = { ja: 'jp', pt: 'pt-br', no: 'nb', zh: 'zh-hans' };

const languageName = ({ language, traditional }: Locale): string =>
  traditional ? 'zh-hant' : (LANGUAGES[language] ?? language);

export const braveApi = defineEngine({
  name: 'brave-api',
  label: 'Brave Search API',
  shortcut: 'bapi',
  index: 'brave',
  needs: 'apiKey',
  supports: { language: true, safeSearch: true },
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
      headers: { 'x-subscription-token': apiKey },
    };
  },

  json: {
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
      if (status === 402 || /QUOTA|USAGE/.test(code)) return blocked(failure('quota'));
      if (code === 'RATE_LIMITED') return blocked(failure('rate_limited', { ofKey: true }));
      return status === 422 ? failed(failure('bad_query', { orOptions: true })) : undefined;
    },
  },
});
