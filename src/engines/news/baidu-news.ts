import { defineEngine } from '../define.js';
import { css, first, textOf } from '../read/dom.js';
import { type RawHit, readHits } from '../read/hit.js';
import { htmlAt, parseJson, textAt } from '../read/json.js';
import { answered, isSuccess, unlessTooDeep } from '../read/outcome.js';
import { type Layout, NOTHING_IN_CHINESE, readPage } from '../read/page.js';
import { chineseHeaders, offsetOf, withParameters } from '../request.js';
import { dateOfAge } from './age.js';
import { hostOf } from './outlet.js';

const SEARCH = 'https://www.baidu.com/s';
const PAGE_SIZE = 10;
const RESULT_MARK = 'tpl="news-normal"';
const DATA_MARK = '<!--s-data:';

const LINK = css('h3 a');
const SNIPPET = css('.c-color-text');
const OUTLET = css('.c-color-gray');
const AGE = css('.c-color-gray2');

/** For a page without the data in comments, and for one without results. */
const layoutAt = (now: number): Layout => ({
  keep: new RegExp(RESULT_MARK, 'g'),
  result: css(`[${RESULT_MARK}]`),
  read(result) {
    const link = first(result, LINK);
    return {
      url: link?.attribs.href,
      title: textOf(link),
      snippet: textOf(first(result, SNIPPET)),
      date: dateOfAge(textOf(first(result, AGE)), now),
      publisher: textOf(first(result, OUTLET)) || hostOf(link?.attribs.href ?? ''),
    };
  },
  blocked: [/<title>\s*百度安全验证\s*</, /wappass\.baidu\.com\/static\/captcha/],
  empty: [css('.nors, #noresult, .norsSuggest'), NOTHING_IN_CHINESE],
});

/** A result starts with a comment that holds it as JSON. */
function readData(result: string, now: number): RawHit {
  const start = result.indexOf(DATA_MARK) + DATA_MARK.length;
  const data = parseJson(result.slice(start, result.indexOf('-->', start)));
  const url = textAt(data, 'titleUrl');
  return {
    url,
    title: htmlAt(data, 'title'),
    snippet: htmlAt(data, 'summary'),
    date: dateOfAge(textAt(data, 'dispTime'), now),
    publisher: htmlAt(data, 'sourceName') || hostOf(url),
    thumbnail: textAt(data, 'leftImgSrc'),
  };
}

export const baiduNews = defineEngine({
  name: 'baidu-news',
  label: 'Baidu News',
  shortcut: 'bdn',
  categories: ['news'],
  languages: ['zh'],
  supports: { time: [] },
  headers: chineseHeaders,
  keepsCookies: true,
  blockedAt: /wappass\.baidu\.com|\/static\/captcha\//,
  searchPage: (text) => withParameters(SEARCH, { tn: 'news', word: text }),

  request: (query) =>
    withParameters(SEARCH, {
      tn: 'news',
      rtt: 1,
      bsst: 1,
      cl: 2,
      ie: 'utf-8',
      word: query.text,
      pn: offsetOf(query, PAGE_SIZE),
    }),

  parse: (response, { now }) =>
    unlessTooDeep(() => {
      const results = isSuccess(response) ? response.body.split(RESULT_MARK).slice(1) : [];
      const hits = readHits(results, (result) => readData(result, now));
      return hits.length > 0 ? answered(hits) : readPage(response, layoutAt(now));
    }),
});
