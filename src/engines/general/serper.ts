import { type JsonLayout, readJson, textAt, valueAt } from '../read/json.js';
import { badKey } from '../read/key.js';
import { blocked } from '../read/outcome.js';
import { API_HEADERS, EVERY_RANGE, type Locale, localeOf, RANGE_LETTER } from '../request.js';
import type { Engine } from '../types.js';

function languageName({ language, traditional }: Locale): string {
  if (language !== 'zh') return language;
  return traditional ? 'zh-tw' : 'zh-cn';
}

const layout: JsonLayout = {
  rows: (data) => valueAt(data, 'organic') ?? (valueAt(data, 'searchParameters') && []),
  read: (row) => ({
    url: textAt(row, 'link'),
    title: textAt(row, 'title'),
    snippet: textAt(row, 'snippet'),
    date: valueAt(row, 'date'),
  }),
  correction: (data) =>
    textAt(data, 'searchInformation.didYouMean') || textAt(data, 'searchInformation.showingResultsFor'),
  refusal({ status }, data) {
    const message = textAt(data, 'message');
    if (/credits/i.test(message)) return blocked('The credits of this API key are used up.');
    return status === 401 || /unauthorized/i.test(message) ? badKey('serper') : undefined;
  },
};

export const serper: Engine = {
  name: 'serper',
  label: 'Serper (Google)',
  shortcut: 'sp',
  categories: ['general'],
  index: 'google',
  needs: 'apiKey',
  supports: { paging: true, language: true, time: EVERY_RANGE, safeSearch: false },
  // Well under the 50 requests a second of its smallest paid plan.
  minIntervalMs: 200,

  request({ text, page, lang, time }, { apiKey = '' }) {
    const locale = localeOf(lang);
    return {
      url: 'https://google.serper.dev/search',
      headers: { ...API_HEADERS, 'x-api-key': apiKey },
      json: {
        q: text,
        page,
        ...(locale && { gl: locale.region.toLowerCase(), hl: languageName(locale) }),
        ...(time && { tbs: `qdr:${RANGE_LETTER[time]}` }),
      },
    };
  },

  parse: (response) => readJson(response, layout),
};
