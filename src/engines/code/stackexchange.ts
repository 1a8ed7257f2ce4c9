import { failure } from '../../model/failure.js';
import { defineEngine } from '../define.js';
import { htmlAt, type JsonLayout, parseJson, readJson, textAt, valueAt } from '../read/json.js';
import { badKey, blocked, withBackoff } from '../read/outcome.js';
import { rangeStart, withParameters } from '../request.js';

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
    return withBackoff(blocked(failure('quota', { perDay: [300, 10_000] })), seconds * 1000);
  },
};

export const stackexchange = defineEngine({
  name: 'stackexchange',
  label: 'Stack Overflow',
  shortcut: 'so',
  categories: ['code'],
  // Its limit is by the day, and it says itself when to back off.
  minIntervalMs: 500,

  request: (query, { apiKey }) =>
    withParameters('https://api.stackexchange.com/2.3/search/advanced', {
      q: query.text,
      site: 'stackoverflow',
      sort: 'relevance',
      filter: 'withbody',
      pagesize: 10,
      page: query.page,
      fromdate: rangeStart(query),
      key: apiKey,
    }),

  parse: (response) =>
    withBackoff(readJson(response, layout), Number(textAt(parseJson(response.body), 'backoff')) * 1000),
});
