import type { EngineHit, EngineInfo, EngineQuery, Outcome, SafeSearch, TimeRange } from '../engines/types.js';
import type { Result } from '../merge/types.js';

export interface SearchRequest {
  /** May hold `!engine`, `!category` and `:lang`, which outrank the fields below. */
  query: string;
  /** Ask exactly these. Default: the engines of the category that suit the query's language. */
  engines?: readonly string[];
  /** Default `general`. */
  category?: string;
  /** From 1. */
  page?: number;
  /** A tag such as `en` or `zh-TW`. */
  lang?: string;
  time?: TimeRange;
  /** Default 1, moderate. */
  safe?: SafeSearch;
  /** False joins equal URLs only. */
  fold?: boolean;
  /** Fetch the pages of doubtful pairs and fold on their content. This contacts the result sites. */
  deep?: boolean;
  /** Shortens the configured deadline. */
  deadlineMs?: number;
}

export type EngineStatus = Outcome['status'] | 'timeout' | 'resting';

/** What one engine did in one search. */
export interface EngineReport {
  name: string;
  status: EngineStatus;
  count: number;
  ms: number;
  message?: string;
  /** The answer came from the cache. */
  cached?: true;
  /** No connection could be made at all. */
  unreachable?: true;
  /** It is `resting` only because no turn was free under its `minIntervalMs`. */
  paced?: true;
  /** What an `off-topic` engine returned. None of it is in the results. */
  offTopicHits?: EngineHit[];
}

/** An engine that was left out, since it cannot do what the search asks for. */
export interface SkippedEngine {
  name: string;
  cannot: 'page' | 'time';
  message: string;
}

/** What a deep search did. */
export interface DeepReport {
  /** Doubtful pairs that were looked into. */
  pairs: number;
  /** Pages that were read, from their site or from the cache. */
  read: number;
  unread: { url: string; message: string }[];
  folded: number;
  undone: number;
}

export interface Answer {
  /** Without its bangs. */
  query: string;
  page: number;
  results: Result[];
  engines: EngineReport[];
  skipped: SkippedEngine[];
  /** An engine's "did you mean". */
  correction?: string;
  /** The results come from the built-in sample, not from the web. */
  sample?: true;
  /** Hits left out of this page because an earlier page showed their result. */
  repeats?: number;
  deep?: DeepReport;
  /** Present when no engine answered properly. */
  error?: { code: string; message: string };
}

/** Called when the search starts and whenever an engine has answered while others are still out. */
export type OnProgress = (soFar: Answer, pending: readonly string[]) => void;

/** One engine's part in a search, failures included. */
export interface Reply extends Omit<Outcome, 'status'> {
  status: EngineStatus;
  unreachable?: true;
  cached?: true;
  paced?: true;
  /** What a request for completions gave. */
  completions?: string[];
  /** Equal for replies that stem from one response. */
  stamp?: string;
}

/** An engine as the operator has set it up. */
export interface Member extends EngineInfo {
  weight: number;
  /** Why it cannot be asked, if it cannot. */
  unavailable?: { code: 'engine_disabled' | 'engine_not_set_up'; message: string };
  /** Whether a search that names no engine may ask it. */
  isDefault(): boolean;
  /** `deadline` is on the clock of `performance.now()`. Never rejects. */
  ask(query: EngineQuery, deadline: number): Promise<Reply>;
  /** Its latest reply to this query, however old, for finding out what an earlier page showed. */
  recall?(query: EngineQuery): Promise<Reply | undefined>;
  suggest?(text: string, lang: string | undefined): Promise<string[]>;
  close?(): void | Promise<void>;
}
