import { localeOf } from '../../text/language.js';
import { defineEngine } from '../define.js';
import { all, css, type Element, first, type ParentNode, textOf } from '../read/dom.js';
import { copyOf } from '../read/hit.js';
import { challenged } from '../read/outcome.js';
import { type Layout, readPage } from '../read/page.js';
import { browserHeaders, definedValues, RANGE_LETTER, withParameters } from '../request.js';
import type { EngineQuery, EngineRequest } from '../types.js';

const HTML = 'https://html.duckduckgo.com/html/';
const LITE = 'https://lite.duckduckgo.com/lite/';
const SAFE_SEARCH = [-2, -1, 1] as const;
const CHALLENGE_STATUS = 202;
/** DuckDuckGo answers a bang with a redirect to another site. */
const BANG = /(^|\s)!+(?=\S)/g;
/** Where DuckDuckGo's name for a region is not `country-language`. */
const REGIONS: Record<string, string> = { 'gb-en': 'uk-en', 'jp-ja': 'jp-jp', 'kr-ko': 'kr-kr', 'no-nb': 'no-no' };

const LINK = css('a.result__a, a.result-link');
const SNIPPET = css('.result__snippet, .result-snippet');
const NEXT_BUTTON = css('form > input[type=submit][value^=Next]');
const HIDDEN_FIELD = css('input[type=hidden][name]');

/** In the lite layout a result is several rows of one table, and its snippet is in the second. */
function rowAfter(row: Element): Element | undefined {
  let next = row.next;
  while (next && !('attribs' in next)) next = next.next;
  return next ?? undefined;
}

function nextPageFields(page: ParentNode): Record<string, string> | undefined {
  const form = first(page, NEXT_BUTTON)?.parent;
  if (!form) return undefined;
  return Object.fromEntries(all(form, HIDDEN_FIELD).map(({ attribs }) => [attribs.name, copyOf(attribs.value ?? '')]));
}

const layout: Layout = {
  keep: /web-result|nav-link|did_you_mean/g,
  drop: /class="result__extras"/g,
  result: css('.web-result:not(.result--ad), tr:not(.result-sponsored):has(> td > a.result-link)'),
  read(result) {
    const link = first(result, LINK);
    const snippet = first(result.name === 'tr' ? rowAfter(result) : result, SNIPPET);
    return { url: link?.attribs.href, title: textOf(link), snippet: textOf(snippet) };
  },
  // The last page ends with a row that hands the query on to Google.
  ownPage: /^https?:\/\/www\.google\.com\/search\?q=/,
  correction: css('#did_you_mean a'),
  next: nextPageFields,
  blocked: [
    css('.anomaly-modal__title, form[action*="anomaly.js"]'),
    /If this (?:error )?persists, please (?:<a|let us)/,
  ],
  empty: [css('.no-results, .result--no-result'), />\s*No (?:more )?results\.\s*</],
};

function regionOf(lang: string | undefined): string {
  const locale = localeOf(lang);
  if (!locale) return 'wt-wt';
  const name = `${locale.region.toLowerCase()}-${locale.traditional ? 'tzh' : locale.language}`;
  return REGIONS[name] ?? name;
}

function requestAt(url: string, query: EngineQuery): EngineRequest {
  const form = definedValues({
    ...query.next,
    q: query.text.replace(BANG, '$1'),
    kl: regionOf(query.lang),
    kp: SAFE_SEARCH[query.safe],
    df: query.time && RANGE_LETTER[query.time],
  });
  const navigation = { 'sec-fetch-dest': 'document', 'sec-fetch-mode': 'navigate', 'sec-fetch-site': 'same-origin' };
  return { url, form, headers: { ...navigation, referer: url } };
}

export const duckduckgo = defineEngine({
  name: 'duckduckgo',
  label: 'DuckDuckGo',
  shortcut: 'ddg',
  index: 'bing',
  supports: { language: true, safeSearch: true },
  headers: browserHeaders,
  // Asking for a later page without its `vqd` token provokes a block.
  pagesByToken: true,

  request: (query) => requestAt(HTML, query),

  parse(response) {
    const outcome = readPage(response, layout);
    return outcome.status !== 'ok' && response.status === CHALLENGE_STATUS ? challenged() : outcome;
  },

  fallback: (query) => requestAt(LITE, query),

  suggest: {
    url: ({ text, lang }) =>
      withParameters('https://duckduckgo.com/ac/', { q: text, type: 'list', kl: regionOf(lang) }),
  },
});
