import { failure } from '../../model/failure.js';
import { defineEngine } from '../define.js';
import { textAt, valueAt } from '../read/json.js';
import { blocked, failed } from '../read/outcome.js';
import { withParameters } from '../request.js';

/** SearXNG's own default. The engine is never asked without a `baseUrl`, which takes its place. */
const DEFAULT_ADDRESS = 'http://127.0.0.1:8888';

/** An instance can live under a path, and its address is often copied with `/search` on it. */
function searchAddress(baseUrl = DEFAULT_ADDRESS): string {
  const { origin, pathname } = new URL(baseUrl);
  return `${origin}${pathname.replace(/(?:\/search)?\/?$/, '')}/search`;
}

export const searxng = defineEngine({
  name: 'searxng',
  label: 'SearXNG',
  shortcut: 'sx',
  needs: 'baseUrl',
  supports: { language: true, safeSearch: true },
  // Each request makes the instance ask the same sites that are paced here, but it is the operator's own.
  minIntervalMs: 250,

  request: (query, { baseUrl }) =>
    withParameters(searchAddress(baseUrl), {
      q: query.text,
      format: 'json',
      pageno: query.page,
      language: query.lang,
      time_range: query.time,
      safesearch: query.safe,
    }),

  json: {
    rows: (data) => valueAt(data, 'results'),
    read: (row) => ({
      url: textAt(row, 'url'),
      title: textAt(row, 'title'),
      snippet: textAt(row, 'content'),
      date: valueAt(row, 'publishedDate'),
    }),
    correction: (data) => textAt(data, 'corrections.0'),
    refusal({ status }, data) {
      if (status === 403) return blocked(failure('json_refused'));
      if (status === 429) return blocked(failure('limiter'));
      const onlyFailures = valueAt(data, 'unresponsive_engines.0') && !valueAt(data, 'results.0');
      return onlyFailures ? failed(failure('upstream_failed')) : undefined;
    },
  },
});
