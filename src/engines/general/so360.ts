import { defineEngine } from '../define.js';
import { css, first, preferred, textOf } from '../read/dom.js';
import { NOTHING_IN_CHINESE } from '../read/page.js';
import { chineseHeaders, RANGE_LETTER, searchAt, withParameters } from '../request.js';

const ORIGIN = 'https://www.so.com';

const CARD = css('.g-mohe');
const LINK = css('.res-title a');
const SNIPPET = [
  css('.res-list-summary, p.res-desc, .best-ans, .step-list'),
  css('.res-desc, .res-comm-con'),
  css('.res-rich'),
];
const NOISE = css('.res-linkinfo, .g-linkinfo, cite, a, .pics, .gray2, .g-c-darkgreen');

export const so360 = defineEngine({
  name: 'so360',
  label: '360 Search',
  shortcut: '360',
  languages: ['zh'],
  searchPage: searchAt(`${ORIGIN}/s`),
  headers: chineseHeaders,
  keepsCookies: true,
  blockedAt: /qcaptcha\.so\.com/,

  request: ({ text, page, time }) =>
    withParameters(`${ORIGIN}/s`, { q: text, pn: page > 1 && page, adv_t: time && RANGE_LETTER[time] }),

  page: {
    keep: /[\s"']res-list[\s"']|class="rs-table"/g,
    result: css('li.res-list'),
    read(result) {
      const link = first(result, LINK);
      const url = link?.attribs['data-mdurl'] || link?.attribs['data-url'] || link?.attribs.href;
      if (first(result, CARD)) return undefined;
      return { url, title: textOf(link), snippet: textOf(preferred(result, SNIPPET), NOISE) };
    },
    base: ORIGIN,
    ownPage: /^https?:\/\/(?:ai\.so\.com\/|www\.so\.com\/s\?)/,
    opaque: { link: /^(?:https?:\/\/www\.so\.com)?\/link\?m=/, address: css('cite') },
    related: css('.rs-table a'),
    blocked: [/<title>\s*访问异常/, css('#verifyform')],
    empty: [css('#no-result'), NOTHING_IN_CHINESE],
    emptyList: css('ul.result:not(:has(li))'),
  },

  suggest: {
    url: ({ text }) => withParameters('https://sug.so.360.cn/suggest', { word: text, format: 'json' }),
    list: 'result',
    text: 'word',
  },
});
