import { type JsonLayout, readJson, readSuggestions } from './read/json.js';
import { guarded } from './read/off-topic.js';
import { type Layout, readPage } from './read/page.js';
import { API_HEADERS, browserHeaders, EVERY_RANGE } from './request.js';
import type { Engine, EngineQuery, EngineRequest, EngineResponse, EngineSettings, Supports } from './types.js';

/** No scraped site publishes a limit. A request a second is slower than a person clicks, and fits within a deadline. */
const DEFAULT_INTERVAL_MS = 1000;
/** Tools send about this many queries together, and a reader opens as many tabs. */
export const BURST = 5;
const DEFAULT_SUPPORTS: Supports = { paging: true, language: false, time: EVERY_RANGE, safeSearch: false };

type Typed = Pick<EngineQuery, 'text' | 'lang'>;
/** An engine gives one: the layout of its pages, the layout of its JSON, or a parser of its own. */
type Reading = { page: Layout } | { json: JsonLayout } | Pick<Engine, 'parse'>;

interface Special extends Partial<Omit<Engine, 'supports' | 'request' | 'parse' | 'suggest'>> {
  name: string;
  label: string;
  supports?: Partial<Supports>;
  page?: Layout;
  json?: JsonLayout;
  /** Sent with every request, under the request's own. Default: a browser's with `page`, or else Onefold's. */
  headers?(query: Typed, settings: EngineSettings): Record<string, string>;
  /** An address stands for a plain GET. */
  request(query: EngineQuery, settings: EngineSettings): EngineRequest | string;
  /** `list` and `text` are paths in its JSON. Without them it has OpenSearch's form. */
  suggest?: { url(query: Typed): string; list?: string; text?: string };
}

function parserOf(reading: Reading & Pick<Special, 'categories' | 'index'>): Engine['parse'] {
  if ('page' in reading) {
    const isWeb = reading.categories?.includes('general') ?? true;
    const read = (response: EngineResponse) => readPage(response, reading.page);
    return isWeb ? (response, { text }) => guarded(read(response), text, reading.index) : read;
  }
  return 'json' in reading ? (response) => readJson(response, reading.json) : reading.parse;
}

/** Makes an engine of what is special about it. */
export function defineEngine(spec: Special & Reading): Engine {
  const { page, json, headers: ownHeaders, request, fallback, suggest, ...info } = spec;
  const headers = ownHeaders ?? (page ? browserHeaders : () => API_HEADERS);
  const sent = (query: Typed, own: EngineRequest | string, settings: EngineSettings = {}): EngineRequest =>
    typeof own === 'string'
      ? { url: own, headers: headers(query, settings) }
      : { ...own, headers: { ...headers(query, settings), ...own.headers } };
  return {
    categories: ['general'],
    ...(info.minIntervalMs === undefined && { burst: BURST }),
    minIntervalMs: DEFAULT_INTERVAL_MS,
    ...info,
    supports: { ...DEFAULT_SUPPORTS, ...spec.supports },
    request: (query, settings) => sent(query, request(query, settings), settings),
    parse: parserOf(spec),
    fallback: fallback && ((query) => sent(query, fallback(query))),
    suggest: suggest && {
      request: (text, lang, settings) => sent({ text, lang }, suggest.url({ text, lang }), settings),
      parse: (response) => readSuggestions(response, suggest.list, suggest.text),
    },
  };
}
