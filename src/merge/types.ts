import type { Details } from '../model/hit.js';
import type { FoldReason } from './reasons.js';

/** What put a hit into its result; `first` is the hit that leads it. */
type MatchKind = 'first' | 'url' | 'title' | 'summary' | 'content';

/** A hit as it stands in a result. */
export interface Source extends Details {
  engine: string;
  rank: number;
  /** The target, unwrapped from a click tracker but otherwise as the engine gave it. */
  url: string;
  title: string;
  snippet: string;
  date?: string;
  match: MatchKind;
  reason: FoldReason;
  /** The reason in English. */
  why: string;
  /** The hit's position in the input. */
  index: number;
}

/** One document, with all the hits that lead to it. */
export interface Result extends Details {
  url: string;
  title: string;
  snippet: string;
  date?: string;
  /** In (0, 1]. */
  score: number;
  sources: Source[];
  /** The `url` of a higher result that is probably, but not surely, the same document. */
  similarTo?: string;
}

/** `fold` is Onefold's own method; the others are baselines. */
export type MergeMethod = 'fold' | 'url' | 'codes' | 'topic';

export interface EngineVote {
  /** Default 1. */
  weight?: number;
  /** Engines that name the same index count for less together than independent ones. */
  index?: string;
  /** It searches one site, so it gives hits that only mention the words where it has nothing better. Default: all its hits are on one host. */
  oneSite?: boolean;
}

export interface MergeOptions {
  /** Its words occur in every hit, so sharing them proves little. */
  query?: string;
  /** Default `fold`. */
  method?: MergeMethod;
  /** By engine name. */
  engines?: Record<string, EngineVote>;
}
