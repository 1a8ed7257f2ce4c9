import { type Locale, likelyLocale } from '../../text/language.js';
import { defineEngine } from '../define.js';
import { children, readFeed } from '../read/feed.js';
import { searchAt, withParameters } from '../request.js';
import { hostOf } from './outlet.js';
import { fieldText, rssHeaders } from './rss.js';

const ORIGIN = 'https://news.google.com';
const WHEN = { day: '1d', week: '7d', month: '31d', year: '1y' } as const;

function editionOf({ language, region, traditional }: Locale): string {
  if (language === 'zh') return `${region}:${traditional ? 'zh-Hant' : 'zh-Hans'}`;
  return `${region}:${language === 'nb' ? 'no' : language}`;
}

export const googleNews = defineEngine({
  name: 'google-news',
  label: 'Google News',
  shortcut: 'gon',
  categories: ['news'],
  terms: { personalUseOnly: true },
  supports: { paging: false, language: true },
  headers: rssHeaders,
  blockedAt: /consent\.google\.|\/sorry\//,
  searchPage: searchAt(`${ORIGIN}/search`),

  request(query) {
    const locale = likelyLocale(query);
    return withParameters(`${ORIGIN}/rss/search`, {
      q: query.time ? `${query.text} when:${WHEN[query.time]}` : query.text,
      hl: `${locale.language}-${locale.region}`,
      gl: locale.region,
      ceid: editionOf(locale),
    });
  },

  parse: (response) =>
    readFeed(response, undefined, (item) => {
      const title = fieldText(item, 'title');
      const outlet = fieldText(item, 'source');
      // The link is a redirect that does not hold its target.
      const site = hostOf(children(item, 'source')[0]?.attribs.url ?? '');
      const suffix = ` - ${outlet}`;
      return {
        title: title.endsWith(suffix) ? title.slice(0, -suffix.length) : title,
        // The description only repeats the title, or lists other articles.
        snippet: '',
        publisher: outlet || site,
        site,
      };
    }),
});
