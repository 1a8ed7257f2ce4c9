import type { Failure } from '../model/failure.js';
import type { Hit } from '../model/hit.js';
import type { Infobox, InstantAnswer } from '../model/instant.js';

export type TimeRange = 'day' | 'week' | 'month' | 'year';

/** Off, moderate, strict. */
export type SafeSearch = 0 | 1 | 2;

/** What an engine is asked. */
export interface EngineQuery {
  /** As typed, operators included. */
  text: string;
  /** From 1. */
  page: number;
  /** A tag such as `en` or `zh-TW`, where the user chose one. */
  lang?: string;
  time?: TimeRange;
  safe: SafeSearch;
  /** The time of the search in milliseconds since 1970, since engines read no clock. */
  now: number;
  /** For an engine that serves several. */
  category?: string;
  /** How long the search still waits when the request is sent. */
  timeLeftMs?: number;
  /** Set when no other engine is asked, so that partial matches are better than none. */
  alone?: true;
  /** What the outcome of the page before gave as `next`. */
  next?: Record<string, string>;
}

export interface EngineRequest {
  url: string;
  headers?: Record<string, string>;
  /** Sent beside those that the site itself has set. */
  cookies?: Record<string, string>;
  /** A body makes the request a POST. */
  form?: Record<string, string>;
  json?: unknown;
}

export interface EngineResponse {
  status: number;
  /** Where the redirects ended. */
  url: string;
  /** Names are in lower case. */
  headers: Record<string, string | string[] | undefined>;
  body: string;
  /** The same as bytes, where those are UTF-8. A parser that reads a part of them spares the decoding of `body`. */
  utf8?: Uint8Array;
}

/** No advert. Its texts are plain text, and its addresses are absolute http or https ones. */
export type EngineHit = Hit & { snippet: string };

/** What one response amounts to. */
export interface Outcome {
  status: 'ok' | 'empty' | 'blocked' | 'off-topic' | 'error';
  /** In the engine's order. Empty unless the status is `ok` or `off-topic`. */
  hits: EngineHit[];
  /** Always there unless the status is `ok` or `empty`. */
  failure?: Failure;
  /** The engine's "did you mean". */
  correction?: string;
  /** Its related searches. */
  suggestions?: string[];
  answers?: InstantAnswer[];
  infobox?: Infobox;
  /** How long the API itself asks to be left alone, even beside a good answer. `Retry-After` is read by the search. */
  backoffMs?: number;
  /** Tokens that the request for the next page needs. */
  next?: Record<string, string>;
}

export interface Supports {
  paging: boolean;
  /** Language and region. */
  language: boolean;
  /** The ranges that it can limit a search to. */
  time: readonly TimeRange[];
  safeSearch: boolean;
}

/** The operator's settings that an engine's requests depend on. */
export interface EngineSettings {
  apiKey?: string;
  baseUrl?: string;
  /** The operator's address, for the services that ask for one. */
  contact?: string;
  /** One random value for this instance, for a service that counts requests by it. */
  instanceId?: string;
}

/** What a service's terms ask, or let it do, that a reader should know. */
interface Terms {
  /** It may keep queries and train on them. */
  keepsQueries?: true;
  personalUseOnly?: true;
  /** No reply may be stored or served to another search. */
  noCache?: true;
  /** Shown wherever its hits are. */
  credit?: { text: string; url: string };
}

/** What is known of an engine without asking it. */
export interface EngineInfo {
  name: string;
  /** The name shown to people. */
  label: string;
  /** Its short bang, without the `!`. */
  shortcut?: string;
  categories: readonly string[];
  /** The query languages for which it is a default. Without any, it is a default for all. */
  languages?: readonly ('en' | 'zh')[];
  /** Whose crawl its results come from, where engines share one: `bing` for Yahoo and DuckDuckGo too. */
  index?: string;
  /** The setting without which it cannot be asked. */
  needs?: 'apiKey' | 'baseUrl';
  /** The engine whose key it uses unless it has its own. */
  keyFrom?: string;
  /** It is no default until it is enabled or given a key, but answers when it is named. */
  optIn?: true;
  /** A default that is off where all of its category's first defaults are, so that an upgrade sends no query out. */
  laterDefault?: true;
  /** All its hits are on one site, or in one catalogue. */
  oneSite?: true;
  terms?: Terms;
  /** The same search on the engine's own site, for a reader. */
  searchPage?(text: string): string;
  /** For an engine of the category `answers`: whether it has something to say beside this search. */
  wants?(query: EngineQuery): boolean;
  /** For an engine that follows only some languages. */
  takesLanguage?(tag: string): boolean;
  lastPage?: number;
  longestQuery?: { chars: number; words?: number };
  supports: Supports;
  /** The default gap between two requests. */
  minIntervalMs: number;
  /** How many requests may go at once after a quiet time, where no stated limit forbids it. Default 1. */
  burst?: number;
}

/** An engine behind HTTP. It builds requests and reads responses; the search does the I/O. */
export interface Engine extends EngineInfo {
  request(query: EngineQuery, settings: EngineSettings): EngineRequest;
  /** Also gets responses with an error status. */
  parse(response: EngineResponse, query: EngineQuery, settings: EngineSettings): Outcome;
  /** Matches the origin and path that a refused request is redirected to. The search does not go there. */
  blockedAt?: RegExp;
  /** It needs its cookies back in later searches. Else they last for one, as they can hold that user's choices. */
  keepsCookies?: boolean;
  /** Later pages can be asked for only with the `next` tokens of the page before. */
  pagesByToken?: boolean;
  /** A request that goes first, for tokens. Where its outcome has `next`, `request` gets that in the query; else that outcome stands. */
  prepare?: { request(query: EngineQuery): EngineRequest; parse(response: EngineResponse): Outcome };
  /** The one further request that is made if the first ends in `error`, such as for the site's other layout. */
  fallback?(query: EngineQuery): EngineRequest;
  /** Completions for a query that is being typed. */
  suggest?: {
    request(text: string, lang: string | undefined, settings?: EngineSettings): EngineRequest;
    parse(response: EngineResponse): string[];
  };
}

/** An engine that answers from data in the program. */
export interface OfflineEngine extends EngineInfo {
  answer(query: EngineQuery): Outcome;
}
