import { css, first, preferred, textOf } from '../read/dom.js';
import { readSuggestions } from '../read/json.js';
import { type Layout, readPage } from '../read/page.js';
import {
  browserHeaders,
  definedValues,
  EVERY_RANGE,
  localeOf,
  RANGE_LETTER,
  SAFE_SEARCH_NAME,
  WEB_INTERVAL_MS,
  withParameters,
} from '../request.js';
import type { Engine } from '../types.js';

const ORIGIN = 'https://search.brave.com';

// The `svelte-…` classes change with every build.
const LINK = css('a[href]');
const TITLE = css('.title, .snippet-title');
const SNIPPET = [
  css('.content, .snippet-description'),
  css('.inline-qa-question, .description:not(.result-cluster *)'),
];

const layout: Layout = {
  keep: /data-type=["']web["']|id="altered-query"/g,
  drop: /class="(?:site-name-wrapper|result-cluster|deep-links|thumbnail)[ "]/g,
  result: css('.snippet[data-type=web], #results > .snippet.fdb:not([data-type], .standalone)'),
  read: (result) => ({
    url: first(result, LINK)?.attribs.href,
    title: textOf(first(result, TITLE)),
    snippet: textOf(preferred(result, SNIPPET)),
  }),
  base: ORIGIN,
  // `/go/` is an opaque redirect to a result. Any other link within the site is an advert or a further search.
  ownPage: /^https:\/\/search\.brave\.com\/(?!go\/)/,
  correction: css('#altered-query a'),
  // The bare word "captcha" also stands on good pages.
  blocked: [/schedule a captcha|<title>(?:PoW )?Captcha - Brave|Verifying you.{1,6}re not a bot|traditional captcha/],
  empty: [css('#bad-results-info-banner'), /Not many great matches came back/],
};

export const brave: Engine = {
  name: 'brave',
  label: 'Brave',
  shortcut: 'br',
  categories: ['general'],
  languages: ['en'],
  index: 'brave',
  supports: { paging: true, language: true, time: EVERY_RANGE, safeSearch: true },
  minIntervalMs: WEB_INTERVAL_MS,

  request(query) {
    const locale = localeOf(query.lang);
    return {
      url: withParameters(`${ORIGIN}/search`, {
        q: query.text,
        source: 'web',
        offset: query.page > 1 && query.page - 1,
        tf: query.time && `p${RANGE_LETTER[query.time]}`,
      }),
      headers: browserHeaders(query),
      cookies: definedValues({
        safesearch: SAFE_SEARCH_NAME[query.safe],
        useLocation: 0,
        country: locale?.region.toLowerCase(),
        ui_lang: locale && `${locale.language}-${locale.region.toLowerCase()}`,
      }),
    };
  },

  parse: (response) => readPage(response, layout),

  suggest: {
    request: (text, lang) => ({
      url: withParameters(`${ORIGIN}/api/suggest`, { q: text }),
      headers: browserHeaders({ text, lang }),
    }),
    parse: (response) => readSuggestions(response),
  },
};
