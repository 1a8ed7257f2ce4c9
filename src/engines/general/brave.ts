import { localeOf } from '../../text/language.js';
import { defineEngine } from '../define.js';
import { css, first, preferred, textOf } from '../read/dom.js';
import { definedValues, RANGE_LETTER, SAFE_SEARCH_NAME, searchAt, withParameters } from '../request.js';

const ORIGIN = 'https://search.brave.com';

const EXTRAS = /class="(?:favicon-wrapper|result-cluster|deep-links|thumbnail)[ "]/g;
const EXTRAS_AND_ADDRESS = /class="(?:site-name-wrapper|result-cluster|deep-links|thumbnail)[ "]/g;

// The `svelte-…` classes change with every build.
const LINK = css('a[href]');
const TITLE = css('.title, .snippet-title');
const SNIPPET = [
  css('.content, .snippet-description'),
  css('.inline-qa-question, .description:not(.result-cluster *)'),
];

export const brave = defineEngine({
  name: 'brave',
  label: 'Brave',
  shortcut: 'br',
  languages: ['en'],
  index: 'brave',
  // Going further gets a client flagged.
  lastPage: 10,
  searchPage: searchAt(`${ORIGIN}/search`),
  supports: { language: true, safeSearch: true },

  request(query) {
    const locale = localeOf(query.lang);
    return {
      url: withParameters(`${ORIGIN}/search`, {
        q: query.text,
        source: 'web',
        offset: query.page > 1 && query.page - 1,
        tf: query.time && `p${RANGE_LETTER[query.time]}`,
      }),
      cookies: definedValues({
        safesearch: SAFE_SEARCH_NAME[query.safe],
        useLocation: 0,
        country: locale?.region.toLowerCase(),
        ui_lang: locale && `${locale.language}-${locale.region.toLowerCase()}`,
      }),
    };
  },

  page: {
    keep: /data-type=["']web["']|id="(?:altered-query|related-queries)"/g,
    // The displayed address is read only beside an opaque link.
    drop: (region) => (region.includes('/go/v') ? EXTRAS : EXTRAS_AND_ADDRESS),
    result: css('.snippet[data-type=web], #results > .snippet.fdb:not([data-type], .standalone)'),
    read: (result) => ({
      url: first(result, LINK)?.attribs.href,
      title: textOf(first(result, TITLE)),
      snippet: textOf(preferred(result, SNIPPET)),
    }),
    base: ORIGIN,
    // `/go/` is an opaque redirect to a result. Any other link within the site is an advert or a further search.
    ownPage: /^https:\/\/search\.brave\.com\/(?!go\/)/,
    opaque: { link: /^(?:https:\/\/search\.brave\.com)?\/go\//, address: css('cite, .netloc') },
    related: css('#related-queries a'),
    correction: css('#altered-query a'),
    // The bare word "captcha" also stands on good pages.
    blocked: [/schedule a captcha|<title>(?:PoW )?Captcha - Brave|Verifying you.{1,6}re not a bot|traditional captcha/],
    empty: [css('#bad-results-info-banner'), /Not many great matches came back/],
  },

  suggest: { url: ({ text }) => withParameters(`${ORIGIN}/api/suggest`, { q: text }) },
});
