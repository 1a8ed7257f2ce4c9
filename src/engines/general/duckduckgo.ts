import { type Locale, localeOf } from '../../text/language.js';
import { defineEngine } from '../define.js';
import { all, css, type Element, first, type ParentNode, textOf } from '../read/dom.js';
import { copyOf } from '../read/hit.js';
import { guarded } from '../read/off-topic.js';
import { challenged } from '../read/outcome.js';
import { type Layout, readPage } from '../read/page.js';
import { browserHeaders, definedValues, RANGE_LETTER, searchAt, withParameters } from '../request.js';
import type { EngineQuery, EngineRequest } from '../types.js';

const HTML = 'https://html.duckduckgo.com/html/';
const LITE = 'https://lite.duckduckgo.com/lite/';
const SAFE_SEARCH = [-2, -1, 1] as const;
/** A form without a charset is reported to provoke a challenge. */
const FORM_TYPE = 'application/x-www-form-urlencoded; charset=UTF-8';
export const CHALLENGE_STATUS = 202;
/** The menu of its own page, as `country-language`. */
const REGIONS = new Set(
  `ar-es at-de au-en be-fr be-nl bg-bg br-pt ca-en ca-fr ch-de ch-fr cl-es cn-zh co-es ct-ca cz-cs de-de dk-da ee-et
   es-ca es-es fi-fi fr-fr gr-el hk-tzh hr-hr hu-hu id-en ie-en il-en in-en is-is it-it jp-jp kr-kr lt-lt lv-lv mx-es
   my-en nl-nl no-no nz-en pe-es ph-en pk-en pl-pl pt-pt ro-ro ru-ru se-sv sg-en sk-sk sl-sl th-en tr-tr tw-tzh ua-uk
   uk-en us-en us-es vn-en xa-ar za-en`.split(/\s+/),
);
/** Where its name for a region does not follow from the codes. */
const OWN_NAMES: Record<string, string> = {
  'gb-en': 'uk-en',
  'jp-ja': 'jp-jp',
  'kr-ko': 'kr-kr',
  'no-nb': 'no-no',
  'si-sl': 'sl-sl',
  'eg-ar': 'xa-ar',
};
const NO_REGION = 'wt-wt';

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

function nameOf({ language, region, traditional }: Locale): string {
  const name = `${region.toLowerCase()}-${traditional ? 'tzh' : language}`;
  return OWN_NAMES[name] ?? name;
}

/** The region itself, or else the language's own country, or else the country's entry, as `th-en` for Thai. */
export function regionOf(lang: string | undefined): string {
  const locale = localeOf(lang);
  if (!locale) return NO_REGION;
  const home = localeOf(locale.traditional ? 'zh-TW' : locale.language) ?? locale;
  const names = [nameOf(locale), nameOf(home), nameOf({ ...locale, language: 'en' })];
  return names.find((name) => REGIONS.has(name)) ?? NO_REGION;
}

/** DuckDuckGo answers a bang with a redirect to another site. */
export const withoutBangs = (text: string): string => text.replace(/(^|\s)!+(?=\S)/g, '$1');

function requestAt(url: string, query: EngineQuery): EngineRequest {
  const form = definedValues({
    ...query.next,
    q: withoutBangs(query.text),
    // Its own form sends this empty field with a first page.
    b: query.page === 1 && '',
    kl: regionOf(query.lang),
    kp: SAFE_SEARCH[query.safe],
    df: query.time && RANGE_LETTER[query.time],
  });
  const navigation = { 'sec-fetch-dest': 'document', 'sec-fetch-mode': 'navigate', 'sec-fetch-site': 'same-origin' };
  return { url, form, headers: { ...navigation, referer: url, 'content-type': FORM_TYPE } };
}

export const duckduckgo = defineEngine({
  name: 'duckduckgo',
  label: 'DuckDuckGo',
  shortcut: 'ddg',
  index: 'bing',
  searchPage: searchAt('https://duckduckgo.com/'),
  supports: { language: true, safeSearch: true },
  takesLanguage: (tag) => regionOf(tag) !== NO_REGION,
  headers: browserHeaders,
  // Asking for a later page without its `vqd` token provokes a block.
  pagesByToken: true,

  request: (query) => requestAt(HTML, query),

  parse(response, { text }) {
    const outcome = readPage(response, layout);
    return outcome.status !== 'ok' && response.status === CHALLENGE_STATUS
      ? challenged()
      : guarded(outcome, text, 'bing');
  },

  fallback: (query) => requestAt(LITE, query),

  suggest: {
    url: ({ text, lang }) =>
      withParameters('https://duckduckgo.com/ac/', { q: text, type: 'list', kl: regionOf(lang) }),
  },
});
