import { failure } from '../../model/failure.js';
import { type Locale, localeOf } from '../../text/language.js';
import { defineEngine } from '../define.js';
import { textAt, valueAt } from '../read/json.js';
import { badKey, blocked } from '../read/outcome.js';
import { RANGE_LETTER } from '../request.js';

function languageName({ language, traditional }: Locale): string {
  if (language !== 'zh') return language;
  return traditional ? 'zh-tw' : 'zh-cn';
}

export const serper = defineEngine({
  name: 'serper',
  label: 'Serper (Google)',
  shortcut: 'sp',
  index: 'google',
  needs: 'apiKey',
  supports: { language: true },
  // Well under the 50 requests a second of its smallest paid plan.
  minIntervalMs: 200,

  request({ text, page, lang, time }, { apiKey = '' }) {
    const locale = localeOf(lang);
    return {
      url: 'https://google.serper.dev/search',
      headers: { 'x-api-key': apiKey },
      json: {
        q: text,
        page,
        ...(locale && { gl: locale.region.toLowerCase(), hl: languageName(locale) }),
        ...(time && { tbs: `qdr:${RANGE_LETTER[time]}` }),
      },
    };
  },

  json: {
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
      if (/credits/i.test(message)) return blocked(failure('quota', { credits: true }));
      return status === 401 || /unauthorized/i.test(message) ? badKey('serper') : undefined;
    },
  },
});
