import { htmlAt, type JsonLayout, readJson, textAt, valueAt } from '../read/json.js';
import { API_HEADERS, EVERY_RANGE, rangeStart, withParameters } from '../request.js';
import type { Engine } from '../types.js';

const layout: JsonLayout = {
  rows: (data) => valueAt(data, 'hits'),
  read: (row) => ({
    // A question or an announcement links nowhere, and is itself the result.
    url: textAt(row, 'url') || withParameters('https://news.ycombinator.com/item', { id: textAt(row, 'objectID') }),
    title: textAt(row, 'title') || textAt(row, 'story_title'),
    snippet: htmlAt(row, 'story_text') || htmlAt(row, 'comment_text'),
    date: valueAt(row, 'created_at'),
  }),
};

export const hackernews: Engine = {
  name: 'hackernews',
  label: 'Hacker News',
  shortcut: 'hn',
  categories: ['code'],
  supports: { paging: true, language: false, time: EVERY_RANGE, safeSearch: false },
  // 10,000 requests an hour.
  minIntervalMs: 360,

  request: (query) => ({
    url: withParameters('https://hn.algolia.com/api/v1/search', {
      query: query.text,
      tags: 'story',
      hitsPerPage: 10,
      page: query.page - 1,
      numericFilters: query.time && `created_at_i>${rangeStart(query)}`,
    }),
    headers: API_HEADERS,
  }),

  parse: (response) => readJson(response, layout),
};
