import { decodeHTMLStrict } from 'entities/decode';
import { failure } from '../../model/failure.js';
import { type Locale, likelyLocale, localeOf } from '../../text/language.js';
import { defineEngine } from '../define.js';
import { htmlAt, type JsonLayout, readJson, textAt, valueAt } from '../read/json.js';
import { badKey, blocked, failed, withBackoff } from '../read/outcome.js';
import { RANGE_LETTER, SAFE_SEARCH_NAME, withParameters } from '../request.js';
import type { EngineQuery, EngineRequest, EngineResponse, EngineSettings, Outcome } from '../types.js';

// The API answers 422 to any other value. The lists are those of Brave's own client, brave-search-mcp-server.
const COUNTRIES = new Set(
  'AR AT AU BE BR CA CH CL CN DE DK ES FI FR GB HK ID IN IT JP KR MX MY NL NO NZ PH PL PT RU SA SE TR TW US ZA'.split(
    ' ',
  ),
);
const LANGUAGES = new Set(
  `ar bg bn ca cs da de en en-gb es et eu fi fr gl gu he hi hr hu is it jp kn ko lt lv ml mr ms nb nl pa pl pt-br pt-pt
   ro ru sk sl sr sv ta te th tr uk vi zh-hans zh-hant`.split(/\s+/),
);
/** Where the API's name for a language is not its usual code. */
const OWN_NAMES: Record<string, string> = { ja: 'jp', pt: 'pt-br', no: 'nb', zh: 'zh-hans' };

export const BRAVE_LONGEST_QUERY = { chars: 400, words: 50 };

function languageName({ language, region, traditional }: Locale): string | undefined {
  const names = [traditional && 'zh-hant', `${language}-${region.toLowerCase()}`, OWN_NAMES[language], language];
  return names.find((name): name is string => !!name && LANGUAGES.has(name));
}

export const braveTakesLanguage = (tag: string): boolean => !!languageName(likelyLocale({ text: '', lang: tag }));

/** Left alone, the API takes any query for American English. */
export function braveLocale(query: Pick<EngineQuery, 'text' | 'lang'>): { country?: string; search_lang?: string } {
  const locale = likelyLocale(query);
  const isChosen = localeOf(query.lang) !== undefined;
  if (!isChosen && locale.language === 'en') return {};
  return {
    country: isChosen && COUNTRIES.has(locale.region) ? locale.region : 'ALL',
    search_lang: languageName(locale),
  };
}

export const bravePagedRequest =
  (kind: 'web' | 'videos') =>
  (query: EngineQuery, { apiKey = '' }: EngineSettings): EngineRequest => ({
    url: withParameters(`https://api.search.brave.com/res/v1/${kind}/search`, {
      q: query.text,
      count: 20,
      offset: query.page > 1 && query.page - 1,
      safesearch: SAFE_SEARCH_NAME[query.safe],
      freshness: query.time && `p${RANGE_LETTER[query.time]}`,
      ...braveLocale(query),
    }),
    headers: { 'x-subscription-token': apiKey },
  });

/** The headers list a figure for each window, the second and the month. A limit of 0 is none. */
function waitMs({ headers }: EngineResponse): number {
  const figures = (name: string): number[] => `${headers[`x-ratelimit-${name}`]}`.split(',').map(Number);
  const [limits, remaining, resets] = [figures('limit'), figures('remaining'), figures('reset')];
  const usedUp = resets.filter((_, at) => remaining[at] === 0 && limits[at] !== 0);
  return Math.max(resets[0] ?? 0, ...usedUp) * 1000;
}

/** Reads any of Brave's APIs. `engine` is the name whose key is to be checked. */
export function readBraveApi(response: EngineResponse, layout: JsonLayout, engine = 'brave-api'): Outcome {
  const refusal: JsonLayout['refusal'] = ({ status }, data) => {
    const code = textAt(data, 'error.code');
    if (status === 401 || code.includes('TOKEN')) return badKey(engine);
    if (status === 402 || /QUOTA|USAGE/.test(code)) return blocked(failure('quota'));
    if (code === 'RATE_LIMITED') return blocked(failure('rate_limited', { ofKey: true }));
    return status === 422 ? failed(failure('bad_query', { orOptions: true })) : undefined;
  };
  return withBackoff(readJson(response, { ...layout, refusal }), response.status === 429 ? waitMs(response) : 0);
}

const layout: JsonLayout = {
  // An answer without hits has no `web` at all.
  rows: (data) => (valueAt(data, 'type') === 'search' && !valueAt(data, 'web') ? [] : valueAt(data, 'web.results')),
  read: (row) => ({
    url: textAt(row, 'url'),
    title: decodeHTMLStrict(textAt(row, 'title')),
    snippet: htmlAt(row, 'description'),
    date: valueAt(row, 'page_age'),
  }),
  correction: (data) => textAt(data, 'query.altered'),
};

export const braveApi = defineEngine({
  name: 'brave-api',
  label: 'Brave Search API',
  shortcut: 'bapi',
  index: 'brave',
  needs: 'apiKey',
  supports: { language: true, safeSearch: true },
  takesLanguage: braveTakesLanguage,
  lastPage: 10,
  longestQuery: BRAVE_LONGEST_QUERY,
  // 50 requests a second. A key of the older free plan allows one, and its refusal says how long to wait.
  minIntervalMs: 20,

  request: bravePagedRequest('web'),

  parse: (response) => readBraveApi(response, layout),
});
