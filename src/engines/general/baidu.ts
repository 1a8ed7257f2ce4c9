import { css, first, preferred, textOf } from '../read/dom.js';
import { readSuggestions } from '../read/json.js';
import { type Layout, NOTHING_IN_CHINESE, readPage } from '../read/page.js';
import { chineseHeaders, EVERY_RANGE, rangeStart, WEB_INTERVAL_MS, withParameters } from '../request.js';
import type { Engine } from '../types.js';

const ORIGIN = 'https://www.baidu.com';
const PAGE_SIZE = 10;
/** `mu` holds the target, unless it is one of Baidu's dummies. */
const REAL_TARGET = /^https?:\/\/(?![^/]*(?:nourl\.ubs|recommend_list|fakeurl)\.baidu\.com)/;

// The suffixes of the classes change between builds.
const LINK = css('h3 a');
const SNIPPET = [
  css('[class*=content-right_], [class*=summary-text_], .c-abstract'),
  css('[data-module=abstract], .c-span-last, font[size="-1"]'),
];
const DATE = css('.c-color-gray2, .cos-color-text-minor, [class*=newTimeFactor]');
const NOISE = css('.c-icon, .c-text, .c-showurl, .c-tools, [class*=source_], .f13, .g');

const layout: Layout = {
  keep: /class=["'](?:[\w-]+\s+){0,9}(?:result|hit-toptip)[\s"']|id="super_se_tip"/g,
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
  correction: css('.hit-toptip a[href*="f=12"], .hit-toptip strong, #super_se_tip strong:not([class])'),
  blocked: [/<title>\s*百度安全验证\s*</, /wappass\.baidu\.com\/static\/captcha/],
  empty: [css('.nors'), NOTHING_IN_CHINESE],
};

export const baidu: Engine = {
  name: 'baidu',
  label: 'Baidu',
  shortcut: 'bd',
  categories: ['general'],
  languages: ['zh'],
  supports: { paging: true, language: false, time: EVERY_RANGE, safeSearch: false },
  minIntervalMs: WEB_INTERVAL_MS,
  keepsCookies: true,
  blockedAt: /wappass\.baidu\.com|\/static\/captcha\//,

  request: (query) => ({
    url: withParameters(`${ORIGIN}/s`, {
      wd: query.text,
      ie: 'utf-8',
      pn: query.page > 1 && (query.page - 1) * PAGE_SIZE,
      gpc: query.time && `stf=${rangeStart(query)},${Math.floor(query.now / 1000)}|stftype=1`,
    }),
    headers: chineseHeaders(),
  }),

  parse: (response) => readPage(response, layout),

  suggest: {
    request: (text) => ({
      url: withParameters(`${ORIGIN}/sugrec`, { wd: text, ie: 'utf-8', json: 1, prod: 'pc' }),
      headers: chineseHeaders(),
    }),
    parse: (response) => readSuggestions(response, 'g', 'q'),
  },
};
