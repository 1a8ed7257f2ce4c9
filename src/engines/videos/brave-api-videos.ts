import { decodeHTMLStrict } from 'entities/decode';
import { defineEngine } from '../define.js';
import { BRAVE_LONGEST_QUERY, braveLocale, braveTakesLanguage, readBraveApi } from '../general/brave-api.js';
import type { RawHit } from '../read/hit.js';
import { htmlAt, textAt, valueAt } from '../read/json.js';
import { RANGE_LETTER, SAFE_SEARCH_NAME, withParameters } from '../request.js';
import { agedVideoDetails } from './video.js';

function readVideo(row: unknown, now: number): RawHit {
  const printed = {
    length: textAt(row, 'video.duration'),
    author: textAt(row, 'video.creator') || textAt(row, 'video.author.name'),
    views: textAt(row, 'video.views'),
  };
  return {
    url: textAt(row, 'url'),
    title: decodeHTMLStrict(textAt(row, 'title')),
    snippet: htmlAt(row, 'description'),
    thumbnail: textAt(row, 'thumbnail.src'),
    ...agedVideoDetails(printed, textAt(row, 'page_age') || textAt(row, 'age'), now),
  };
}

export const braveApiVideos = defineEngine({
  name: 'brave-api-videos',
  label: 'Brave Videos API',
  categories: ['videos'],
  index: 'brave',
  needs: 'apiKey',
  keyFrom: 'brave-api',
  supports: { language: true, safeSearch: true },
  takesLanguage: braveTakesLanguage,
  longestQuery: BRAVE_LONGEST_QUERY,
  minIntervalMs: 20,
  lastPage: 10,

  request: (query, { apiKey = '' }) => ({
    url: withParameters('https://api.search.brave.com/res/v1/videos/search', {
      q: query.text,
      count: 20,
      offset: query.page > 1 && query.page - 1,
      safesearch: SAFE_SEARCH_NAME[query.safe],
      freshness: query.time && `p${RANGE_LETTER[query.time]}`,
      ...braveLocale(query),
    }),
    headers: { 'x-subscription-token': apiKey },
  }),

  parse: (response, { now }) =>
    readBraveApi(response, {
      rows: (data) => valueAt(data, 'results'),
      read: (row) => readVideo(row, now),
      correction: (data) => textAt(data, 'query.altered'),
    }),
});
