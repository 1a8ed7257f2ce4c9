import { type JsonLayout, readJson, textAt, valueAt } from '../read/json.js';
import { blocked, failed } from '../read/outcome.js';
import { API_HEADERS, EVERY_RANGE, withParameters } from '../request.js';
import type { Engine } from '../types.js';

/** SearXNG's own default. The engine is never asked without a `baseUrl`, which takes its place. */
const DEFAULT_ADDRESS = 'http://127.0.0.1:8888';

/** An instance can live under a path, and its address is often copied with `/search` on it. */
function searchAddress(baseUrl = DEFAULT_ADDRESS): string {
  const { origin, pathname } = new URL(baseUrl);
  return `${origin}${pathname.replace(/(?:\/search)?\/?$/, '')}/search`;
}

const layout: JsonLayout = {
  rows: (data) => valueAt(data, 'results'),
  read: (row) => ({
    url: textAt(row, 'url'),
    title: textAt(row, 'title'),
    snippet: textAt(row, 'content'),
    date: valueAt(row, 'publishedDate'),
  }),
  correction: (data) => textAt(data, 'corrections.0'),
  refusal({ status }, data) {
    if (status === 403) return blocked('It refused JSON (HTTP 403). Add json to search.formats in its settings.yml.');
    if (status === 429) return blocked('Its limiter refused the request (HTTP 429). Use an instance of your own.');
    const onlyFailures = valueAt(data, 'unresponsive_engines.0') && !valueAt(data, 'results.0');
    return onlyFailures ? failed('It has no results, and some of its own engines did not answer.') : undefined;
  },
};

export const searxng: Engine = {
  name: 'searxng',
  label: 'SearXNG',
  shortcut: 'sx',
  categories: ['general'],
  needs: 'baseUrl',
  supports: { paging: true, language: true, time: EVERY_RANGE, safeSearch: true },
  // Each request makes the instance ask the same sites that are paced here, but it is the operator's own.
  minIntervalMs: 250,

  request: (query, { baseUrl }) => ({
    url: withParameters(searchAddress(baseUrl), {
      q: query.text,
      format: 'json',
      pageno: query.page,
      language: query.lang,
      time_range: query.time,
      safesearch: query.safe,
    }),
    headers: API_HEADERS,
  }),

  parse: (response) => readJson(response, layout),
};
