import { likelyLocale, localeOf } from '../../text/language.js';
import { defineEngine } from '../define.js';
import { css, first, preferred, textOf } from '../read/dom.js';
import type { Layout } from '../read/page.js';
import { SAFE_SEARCH_NAME, searchAt, withParameters } from '../request.js';

/** Naming one of these countries makes Bing answer with junk. */
const UNNAMED_REGIONS = new Set(['US', 'CN', 'RU']);

// In the compact layout the link wraps the heading.
const LINK = [css('.b_algoheader > a'), css('h2 a'), css('h3 a')];
const HEADING = css('h2');
const SNIPPET = [
  css('p[class*=lineclamp], .b_caption p, .b_algoSlug'),
  css('p'),
  css('[class*=b_lineclamp], .b_vList, .b_snippet'),
];
const NOISE = css('.algoSlug_icon, .b_attribution, .b_rcTruncate, .b_algoReadMore');

const layout: Layout = {
  // `b_topw` is a second list, above the main one.
  keep: /id="(?:b_results|b_topw|sp_requery)"/g,
  drop: /class="b_(?:tpcn|ad[ "])/g,
  result: css('li.b_algo:not(.b_ad li)'),
  read(result) {
    const link = preferred(result, LINK);
    return {
      url: link?.attribs.href,
      title: textOf(first(link, HEADING) ?? link),
      snippet: textOf(preferred(result, SNIPPET), NOISE),
    };
  },
  // In a click tracker, `u=a1L…` is Base64 for a target that starts with a slash: Bing's own videos or maps.
  ownPage: /^https?:\/\/\w+\.bing\.com\/(?:ck\/a\?.*[&;]u=a1L|(?:\w+\/)?search\?)/,
  related: css('.b_rs li a'),
  correction: css('#sp_requery a'),
  // The challenge is translated, so only its markup tells.
  blocked: [css('#b_captcha, .captcha_header')],
  empty: [css('.b_no')],
};

export const bing = defineEngine({
  name: 'bing',
  label: 'Bing',
  shortcut: 'bi',
  index: 'bing',
  searchPage: searchAt('https://www.bing.com/search'),
  // Its paging and its time filter need JavaScript. Without, it sends the first page again, unfiltered.
  supports: { paging: false, language: true, time: [], safeSearch: true },

  request(query) {
    const { language, region } = likelyLocale(query);
    const chosen = localeOf(query.lang);
    const inChina = language === 'zh' && region === 'CN';
    return withParameters(`https://${inChina ? 'cn' : 'www'}.bing.com/search`, {
      q: query.text,
      adlt: SAFE_SEARCH_NAME[query.safe],
      mkt: inChina && 'zh-CN',
      setlang: !inChina && chosen?.language,
      cc: chosen && !UNNAMED_REGIONS.has(region) && region.toLowerCase(),
    });
  },

  page: layout,

  suggest: { url: ({ text }) => withParameters('https://api.bing.com/osjson.aspx', { query: text }) },
});
