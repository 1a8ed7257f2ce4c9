import { decodeHTMLStrict } from 'entities/decode';
import { defineEngine } from '../define.js';
import { BRAVE_LONGEST_QUERY, bravePagedRequest, braveTakesLanguage, readBraveApi } from '../general/brave-api.js';
import type { RawHit } from '../read/hit.js';
import { htmlAt, textAt, valueAt } from '../read/json.js';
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

  request: bravePagedRequest('videos'),

  parse: (response, { now }) =>
    readBraveApi(response, {
      rows: (data) => valueAt(data, 'results'),
      read: (row) => readVideo(row, now),
      correction: (data) => textAt(data, 'query.altered'),
    }),
});
