import { failure } from '../../model/failure.js';
import { defineEngine } from '../define.js';
import { type JsonLayout, readJson, textAt, valueAt } from '../read/json.js';
import { badKey, blocked, failed, withBackoff } from '../read/outcome.js';
import { definedValues, rangeStart, withParameters } from '../request.js';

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
    if (/rate limit/i.test(message)) return blocked(failure('rate_limited', { perMinute: [10, 30] }));
    if (status === 422) return failed(failure('bad_query'));
    const gaveUp = valueAt(data, 'incomplete_results') === true && valueAt(data, 'items.0') === undefined;
    return gaveUp ? failed(failure('gave_up')) : undefined;
  },
};

export const github = defineEngine({
  name: 'github',
  label: 'GitHub',
  shortcut: 'gh',
  categories: ['code'],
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
      headers: definedValues({ authorization: !!apiKey && `Bearer ${apiKey}` }),
    };
  },

  parse(response, { now }) {
    const isUsedUp = response.headers['x-ratelimit-remaining'] === '0';
    const resetMs = Number(response.headers['x-ratelimit-reset']) * 1000 - now;
    return withBackoff(readJson(response, layout), isUsedUp ? resetMs : 0);
  },
});
