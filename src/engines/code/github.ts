import { type JsonLayout, readJson, textAt, valueAt } from '../read/json.js';
import { badKey } from '../read/key.js';
import { blocked, failed } from '../read/outcome.js';
import { API_HEADERS, EVERY_RANGE, rangeStart, withParameters } from '../request.js';
import type { Engine } from '../types.js';

const layout: JsonLayout = {
  rows: (data) => valueAt(data, 'items'),
  read: (row) => ({
    url: textAt(row, 'html_url'),
    title: textAt(row, 'full_name'),
    snippet: textAt(row, 'description'),
    date: valueAt(row, 'pushed_at'),
  }),
  refusal({ status }, data) {
    const message = textAt(data, 'message');
    if (status === 401 || message === 'Bad credentials') return badKey('github');
    if (/rate limit/i.test(message))
      return blocked('Its rate limit is reached: 10 searches a minute, 30 with a token.');
    if (status === 422) return failed('It does not accept this query.');
    const gaveUp = valueAt(data, 'incomplete_results') === true && valueAt(data, 'items.0') === undefined;
    return gaveUp ? failed('Its search timed out before it found anything.') : undefined;
  },
};

export const github: Engine = {
  name: 'github',
  label: 'GitHub',
  shortcut: 'gh',
  categories: ['code'],
  supports: { paging: true, language: false, time: EVERY_RANGE, safeSearch: false },
  // The 30 a minute of a token. Without one, its headers say when the 10 are used up.
  minIntervalMs: 2000,

  request(query, { apiKey }) {
    const since = rangeStart(query);
    const pushed = since ? ` pushed:>=${new Date(since * 1000).toISOString().slice(0, 10)}` : '';
    return {
      url: withParameters('https://api.github.com/search/repositories', {
        q: query.text + pushed,
        per_page: 10,
        page: query.page,
      }),
      headers: { ...API_HEADERS, ...(apiKey && { authorization: `Bearer ${apiKey}` }) },
    };
  },

  parse(response, { now }) {
    const outcome = readJson(response, layout);
    const backoffMs = Number(response.headers['x-ratelimit-reset']) * 1000 - now;
    return response.headers['x-ratelimit-remaining'] === '0' && backoffMs > 0 ? { ...outcome, backoffMs } : outcome;
  },
};
