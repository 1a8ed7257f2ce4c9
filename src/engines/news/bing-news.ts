import { likelyLocale } from '../../text/language.js';
import { unwrapRedirect } from '../../text/redirect.js';
import { defineEngine } from '../define.js';
import { readFeed } from '../read/feed.js';
import { answered } from '../read/outcome.js';
import { rangeStart, searchAt, withParameters } from '../request.js';
import { hostOf } from './outlet.js';
import { fieldText, rssHeaders } from './rss.js';

const ORIGIN = 'https://www.bing.com';
const INTERVALS: Record<string, number> = { day: 7, week: 8, month: 9 };

export const bingNews = defineEngine({
  name: 'bing-news',
  label: 'Bing News',
  shortcut: 'bin',
  categories: ['news'],
  index: 'bing',
  terms: { personalUseOnly: true },
  supports: { paging: false, language: true, time: ['day', 'week', 'month'] },
  headers: rssHeaders,
  searchPage: searchAt(`${ORIGIN}/news/search`),

  request(query) {
    const { language, region } = likelyLocale(query);
    return withParameters(`${ORIGIN}/news/search`, {
      q: query.text,
      format: 'rss',
      mkt: `${language}-${region}`,
      qft: query.time && `interval="${INTERVALS[query.time]}"`,
    });
  },

  parse(response, query) {
    const outcome = readFeed(response, undefined, (item) => {
      const picture = fieldText(item, 'News:Image');
      return {
        publisher: fieldText(item, 'News:Source') || hostOf(unwrapRedirect(fieldText(item, 'link'))),
        thumbnail: picture && URL.parse(picture, ORIGIN)?.href,
      };
    });
    // The interval is the web page's parameter. The feed may ignore it, and holds stories that are a year old.
    const start = rangeStart(query);
    if (!start || outcome.status !== 'ok') return outcome;
    return answered(outcome.hits.filter(({ date }) => !date || Date.parse(date) >= start * 1000));
  },
});
