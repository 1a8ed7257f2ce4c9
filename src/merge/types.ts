/** An entry in one engine's list. */
export interface Hit {
  url: string;
  title: string;
  snippet?: string;
  /** The engine's name. Hits without one count as one engine's list. */
  engine?: string;
  /** The position in that engine's list, from 1. Default: the position among that engine's hits in the input. */
  rank?: number;
  /** When the page was published, in ISO 8601. */
  date?: string;
}

/** What put a hit into its result; `first` is the hit that leads it. */
export type MatchKind = 'first' | 'url' | 'title' | 'summary' | 'content';

/** A hit as it stands in a result. */
export interface Source {
  engine: string;
  rank: number;
  /** The target, unwrapped from a click tracker but otherwise as the engine gave it. */
  url: string;
  title: string;
  snippet: string;
  date?: string;
  match: MatchKind;
  /** The reason for the fold, for a reader. */
  why: string;
  /** The hit's position in the input. */
  index: number;
}

/** One document, with all the hits that lead to it. */
export interface Result {
  url: string;
  title: string;
  snippet: string;
  date?: string;
  /** In (0, 1]. */
  score: number;
  sources: Source[];
}

/** `fold` is Onefold's own method; the others are baselines. */
export type MergeMethod = 'fold' | 'url' | 'codes' | 'topic';

export interface EngineVote {
  /** Default 1. */
  weight?: number;
  /** Engines that name the same index count for less together than independent ones. */
  index?: string;
}

export interface MergeOptions {
  /** Its words occur in every hit, so sharing them proves little. */
  query?: string;
  /** Default `fold`. */
  method?: MergeMethod;
  /** By engine name. */
  engines?: Record<string, EngineVote>;
}
