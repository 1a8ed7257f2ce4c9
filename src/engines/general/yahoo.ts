import { decodeHTMLStrict } from 'entities/decode';
import { type Locale, localeOf } from '../../text/language.js';
import { defineEngine } from '../define.js';
import { css, first, preferred, textOf } from '../read/dom.js';
import { definedValues, offsetOf, RANGE_LETTER, searchAt, withParameters } from '../request.js';

const PAGE_SIZE = 7;
const SAFE_SEARCH = ['p', 'i', 'r'] as const;

// The link wraps the heading, or in older and regional layouts stands inside it with the address in a span.
const INNER_LINK = css('h3 a');
const OUTER_LINK = css('.compTitle a, a:has(> h3)');
const HEADING = css('h3');
const ADDRESS = css('h3 a > span.d-ib.p-abs');
const SNIPPET = [css('.compText:not(.compTitle *)'), css('.compList, .compTextList, ul:not(.compDlink)')];
const OUTWARD_LINK = 'a[href^=http]:not([href*="yahoo.com/search"])';
/** Yahoo does not say that it found nothing. Its list is just there, with nothing in it that could be a result. */
const LIST_WITHOUT_RESULTS = css(`#web:not(:has(.algo, :is(h3, .compTitle) ${OUTWARD_LINK}, ${OUTWARD_LINK} > h3))`);

function languageName({ language, traditional }: Locale): string {
  if (language !== 'zh') return `lang_${language}`;
  return traditional ? 'lang_zh_cht' : 'lang_zh_chs';
}

export const yahoo = defineEngine({
  name: 'yahoo',
  label: 'Yahoo',
  shortcut: 'yh',
  languages: ['en'],
  index: 'bing',
  searchPage: searchAt('https://search.yahoo.com/search', 'p'),
  supports: { language: true, time: ['day', 'week', 'month'], safeSearch: true },
  keepsCookies: true,
  blockedAt: /\/\/(?:consent|guce)\.yahoo\./,

  request(query) {
    const locale = localeOf(query.lang);
    const preferences = { v: 1, vm: SAFE_SEARCH[query.safe], fl: locale && 1, vl: locale && languageName(locale) };
    return {
      url: withParameters('https://search.yahoo.com/search', {
        p: query.text,
        b: offsetOf(query, PAGE_SIZE, 1),
        btf: query.time && RANGE_LETTER[query.time],
      }),
      cookies: { sB: `${new URLSearchParams(definedValues(preferences))}` },
    };
  },

  page: {
    keep: /[\s"']algo[\s"']|searchCenter(?:Top|Bottom)Ads|[ "](?:Sugg|AlsoTry)[ "]/g,
    drop: /class="(?:d-ib p-abs|compDlink|compList mt-6 ivmb)/g,
    result: css('div.algo:not(.searchCenterTopAds *, .searchCenterBottomAds *)'),
    read(result) {
      const inner = first(result, INNER_LINK);
      return {
        url: (inner ?? first(result, OUTER_LINK))?.attribs.href,
        // It encodes titles twice.
        title: decodeHTMLStrict(textOf(inner ?? first(result, HEADING), ADDRESS)),
        snippet: textOf(preferred(result, SNIPPET)),
      };
    },
    ownPage: /^https?:\/\/(?:\w+\.)*search\.yahoo\.com\/search\b/,
    related: css('.AlsoTry td a'),
    correction: css('.Sugg a'),
    blocked: [css('form.consent-form'), /Unable to process request at this time -- error 999/],
    empty: [/We did not find results for/],
    emptyList: LIST_WITHOUT_RESULTS,
  },
});
