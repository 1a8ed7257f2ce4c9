import { BURST, defineEngine } from '../define.js';
import { factsOf } from '../read/facts.js';
import { htmlAt, textAt, valueAt } from '../read/json.js';
import { rangeStart, searchAt, withParameters } from '../request.js';

const discussionOf = (row: unknown): string =>
  withParameters('https://news.ycombinator.com/item', { id: textAt(row, 'objectID') });

export const hackernews = defineEngine({
  name: 'hackernews',
  label: 'Hacker News',
  shortcut: 'hn',
  categories: ['code'],
  searchPage: searchAt('https://hn.algolia.com/'),
  // 10,000 requests an hour.
  minIntervalMs: 360,
  burst: BURST,

  request: (query) =>
    withParameters('https://hn.algolia.com/api/v1/search', {
      query: query.text,
      tags: 'story',
      hitsPerPage: 10,
      page: query.page - 1,
      numericFilters: query.time && `created_at_i>${rangeStart(query)}`,
    }),

  json: {
    rows: (data) => valueAt(data, 'hits'),
    read: (row) => ({
      // A question or an announcement links nowhere, and is itself the result.
      url: textAt(row, 'url') || discussionOf(row),
      title: textAt(row, 'title') || textAt(row, 'story_title'),
      snippet: htmlAt(row, 'story_text') || htmlAt(row, 'comment_text'),
      date: valueAt(row, 'created_at'),
      facts: factsOf({ points: textAt(row, 'points'), comments: [textAt(row, 'num_comments'), discussionOf(row)] }),
    }),
  },
});
