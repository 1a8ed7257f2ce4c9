import { defineEngine } from '../define.js';
import { css, first, preferred, textOf } from '../read/dom.js';
import { NOTHING_IN_CHINESE } from '../read/page.js';
import { chineseHeaders, offsetOf, rangeStart, searchAt, withParameters } from '../request.js';

const ORIGIN = 'https://www.baidu.com';
const PAGE_SIZE = 10;
/** A result's `mu` attribute holds its target, unless that is a placeholder such as `nourl.ubs.baidu.com`. */
const REAL_TARGET = /^https?:\/\/(?![^/]*(?:nourl\.ubs|recommend_list|fakeurl)\.baidu\.com)/;

// The suffixes of the classes change between builds.
const LINK = css('h3 a');
const SNIPPET = [
  css('[class*=content-right_], [class*=summary-text_], .c-abstract'),
  css('[data-module=abstract], .c-span-last, font[size="-1"]'),
];
const DATE = css('.c-color-gray2, .cos-color-text-minor, [class*=newTimeFactor]');
const NOISE = css('.c-icon, .c-text, .c-showurl, .c-tools, [class*=source_], .f13, .g');

export const baidu = defineEngine({
  name: 'baidu',
  label: 'Baidu',
  shortcut: 'bd',
  languages: ['zh'],
  searchPage: searchAt(`${ORIGIN}/s`, 'wd'),
  headers: chineseHeaders,
  keepsCookies: true,
  blockedAt: /wappass\.baidu\.com|\/static\/captcha\//,

  request: (query) =>
    withParameters(`${ORIGIN}/s`, {
      wd: query.text,
      ie: 'utf-8',
      pn: offsetOf(query, PAGE_SIZE),
      gpc: query.time && `stf=${rangeStart(query)},${Math.floor(query.now / 1000)}|stftype=1`,
    }),

  page: {
    keep: /class=["'](?:[\w-]+\s+){0,9}(?:result|hit-toptip)[\s"']|id="(?:super_se_tip|rs_new|rs)"/g,
    // Cards have other templates, and adverts lack the class.
    result: css('.result:is([tpl^=se_], [tpl^=www_], .c-container:not([tpl]), table):not(.EC_result, .result-op)'),
    read(result) {
      const link = first(result, LINK);
      const { mu = '' } = result.attribs;
      return {
        url: REAL_TARGET.test(mu) ? mu : link?.attribs.href,
        title: textOf(link, NOISE),
        snippet: textOf(preferred(result, SNIPPET), NOISE),
        date: textOf(first(result, DATE)),
      };
    },
    base: ORIGIN,
    opaque: {
      link: /^(?:https?:\/\/www\.baidu\.com)?\/link\?/,
      address: css('.cosc-source-text, [class*=siteLink_], .c-showurl, .g'),
    },
    related: css(':is(#rs_new, #rs) table a'),
    correction: css('.hit-toptip a[href*="f=12"], .hit-toptip strong, #super_se_tip strong:not([class])'),
    blocked: [/<title>\s*百度安全验证\s*</, /wappass\.baidu\.com\/static\/captcha/],
    empty: [css('.nors'), NOTHING_IN_CHINESE],
  },

  suggest: {
    url: ({ text }) => withParameters(`${ORIGIN}/sugrec`, { wd: text, ie: 'utf-8', json: 1, prod: 'pc' }),
    list: 'g',
    text: 'q',
  },
});
