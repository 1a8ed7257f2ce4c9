import type { EngineStatus, Note } from '../engines/member.js';
import type { EngineHit } from '../engines/types.js';
import type { Result } from '../merge/types.js';
import type { Reason } from '../model/failure.js';
import type { Infobox, InstantAnswer } from '../model/instant.js';
import type { Ignored, SkippedEngine } from '../query/abilities.js';

/** A failure as a program gets it: its code, the values that go with it, and both in English. */
export interface Worded {
  reason: Reason;
  params: Record<string, unknown>;
  message: string;
}

/** What one engine did in one search. Every status but `ok` and `empty` has a reason. */
export interface EngineReport extends Partial<Worded> {
  name: string;
  status: EngineStatus;
  count: number;
  ms: number;
  note?: Note;
  /** What the search asked for and it cannot follow. */
  ignores?: Ignored[];
  /** What its terms ask to be shown beside its hits. */
  credit?: { text: string; url: string };
  /** The answer came from the cache. */
  cached?: true;
  /** No connection could be made at all. */
  unreachable?: true;
  /** It is `resting` only because no turn was free under its `minIntervalMs`. */
  paced?: true;
  /** What an `off-topic` engine returned. None of it is in the results. */
  offTopicHits?: EngineHit[];
}

/** What a deep search did. */
export interface DeepReport {
  /** Doubtful pairs that were looked into. */
  pairs: number;
  /** Pages that were read, from their site or from the cache. */
  read: number;
  unread: (Worded & { url: string })[];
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
  /** The engines' related searches. */
  suggestions?: string[];
  answers: InstantAnswer[];
  infobox?: Infobox;
  /** How many results the site rules and the query's operators left out. */
  hidden: number;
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
