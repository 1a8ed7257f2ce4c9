import { localeOf } from '../../text/language.js';
import { defineEngine } from '../define.js';
import { shortened } from '../read/excerpt.js';
import { textAt, valueAt } from '../read/json.js';
import { plainLines } from '../read/markdown.js';
import { offsetOf, rangeStart, searchAt, withParameters } from '../request.js';
import { videoDetails } from './video.js';

const ORIGIN = 'https://sepiasearch.org';
const PAGE_SIZE = 10;
/** Enough Markdown for any snippet. */
const MAX_DESCRIPTION = 2000;

const snippetOf = (description: string): string =>
  shortened(plainLines(description.slice(0, MAX_DESCRIPTION)).join(' '));

/** An instance of PeerTube answers at the same path, and gives only the path of a thumbnail. */
function thumbnailOf(row: unknown): string | undefined {
  const path = textAt(row, 'thumbnailPath');
  return textAt(row, 'thumbnailUrl') || (path && URL.parse(path, textAt(row, 'url'))?.href);
}

export const sepiasearch = defineEngine({
  name: 'sepiasearch',
  label: 'Sepia Search',
  shortcut: 'sep',
  categories: ['videos'],
  languages: ['en'],
  supports: { language: true, safeSearch: true },
  minIntervalMs: 500,
  burst: 5,
  searchPage: searchAt(`${ORIGIN}/search`, 'search'),

  request(query) {
    const start = rangeStart(query);
    const locale = localeOf(query.lang);
    const script = locale?.traditional ? 'zh-Hant' : 'zh-Hans';
    return withParameters(`${ORIGIN}/api/v1/search/videos`, {
      search: query.text,
      start: offsetOf(query, PAGE_SIZE) ?? 0,
      count: PAGE_SIZE,
      sort: '-match',
      nsfw: query.safe > 0 ? 'false' : 'both',
      startDate: start && new Date(start * 1000).toISOString(),
      'languageOneOf[]': locale?.language === 'zh' ? script : locale?.language,
    });
  },

  json: {
    rows: (data) => valueAt(data, 'data'),
    read: (row) => ({
      url: textAt(row, 'url'),
      title: textAt(row, 'name'),
      snippet: snippetOf(textAt(row, 'description') || textAt(row, 'truncatedDescription')),
      date: valueAt(row, 'publishedAt'),
      thumbnail: thumbnailOf(row),
      ...videoDetails({
        length: textAt(row, 'duration'),
        author: textAt(row, 'account.displayName') || textAt(row, 'channel.displayName'),
        views: textAt(row, 'views'),
      }),
    }),
  },
});
