import { failure } from '../../model/failure.js';
import { defineEngine } from '../define.js';
import { textAt, valueAt } from '../read/json.js';
import { badKey, blocked } from '../read/outcome.js';
import { bearer } from '../request.js';

const FRESHNESS = { day: 'oneDay', week: 'oneWeek', month: 'oneMonth', year: 'oneYear' };

export const bocha = defineEngine({
  name: 'bocha',
  label: 'Bocha',
  shortcut: 'bc',
  needs: 'apiKey',
  supports: { paging: false },
  // It publishes no limit.
  minIntervalMs: 200,

  request: ({ text, time }, { apiKey }) => ({
    url: 'https://api.bocha.cn/v1/web-search',
    headers: bearer(apiKey),
    json: { query: text, count: 10, summary: false, freshness: time && FRESHNESS[time] },
  }),

  json: {
    rows: (data) => valueAt(data, 'data.webPages.value') ?? (textAt(data, 'data._type') === 'SearchResponse' && []),
    read: (row) => ({
      url: textAt(row, 'url'),
      title: textAt(row, 'name'),
      snippet: textAt(row, 'snippet'),
      // `dateLastCrawled` is Beijing time wrongly marked as UTC, and is not read.
      date: valueAt(row, 'datePublished'),
    }),
    refusal({ status }, data) {
      // The body repeats the status, as a number or a string.
      const code = Number(textAt(data, 'code'));
      if (status === 401 || code === 401) return badKey('bocha');
      if (code === 403) return blocked(failure('quota', { credits: true }));
      return code === 429 ? blocked(failure('rate_limited', { ofKey: true })) : undefined;
    },
  },
});
