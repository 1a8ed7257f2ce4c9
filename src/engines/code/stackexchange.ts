import { htmlAt, type JsonLayout, parseJson, readJson, textAt, valueAt } from '../read/json.js';
import { badKey } from '../read/key.js';
import { blocked } from '../read/outcome.js';
import { API_HEADERS, EVERY_RANGE, rangeStart, withParameters } from '../request.js';
import type { Engine } from '../types.js';

/** The API sends the whole question. This much of it is about what a web engine shows. */
const SNIPPET_LENGTH = 300;
const THROTTLED = 502;

const layout: JsonLayout = {
  rows: (data) => valueAt(data, 'items'),
  read: (row) => ({
    url: textAt(row, 'link'),
    title: htmlAt(row, 'title'),
    snippet: htmlAt(row, 'body').slice(0, SNIPPET_LENGTH),
    date: valueAt(row, 'creation_date'),
  }),
  // Every error comes with status 400.
  refusal(_, data) {
    const message = textAt(data, 'error_message');
    if (valueAt(data, 'error_id') !== THROTTLED) return /\bkey\b/.test(message) ? badKey('stackexchange') : undefined;
    const seconds = Number(/available in (\d{1,6}) seconds/.exec(message)?.[1]);
    const outcome = blocked('Its quota is used up. An API key raises it from 300 to 10,000 requests a day.');
    return seconds > 0 ? { ...outcome, backoffMs: seconds * 1000 } : outcome;
  },
};

export const stackexchange: Engine = {
  name: 'stackexchange',
  label: 'Stack Overflow',
  shortcut: 'so',
  categories: ['code'],
  supports: { paging: true, language: false, time: EVERY_RANGE, safeSearch: false },
  // Its limit is by the day, and it says itself when to back off.
  minIntervalMs: 500,

  request: (query, { apiKey }) => ({
    url: withParameters('https://api.stackexchange.com/2.3/search/advanced', {
      q: query.text,
      site: 'stackoverflow',
      sort: 'relevance',
      filter: 'withbody',
      pagesize: 10,
      page: query.page,
      fromdate: rangeStart(query),
      key: apiKey,
    }),
    headers: API_HEADERS,
  }),

  parse(response) {
    const outcome = readJson(response, layout);
    const seconds = Number(textAt(parseJson(response.body), 'backoff'));
    return seconds > 0 ? { ...outcome, backoffMs: seconds * 1000 } : outcome;
  },
};
