import type { SkippedEngine } from '../query/abilities.js';
import type { Answer, EngineReport, Worded } from '../search/types.js';

export interface EngineCount {
  name: string;
  /** Its results: hits that were folded together count once. */
  count: number;
  /** Those that no other engine found. */
  unique: number;
}

export interface Pair {
  a: string;
  b: string;
  shared: number;
  jaccard: number;
  /** Rank-biased overlap. */
  rbo: number;
}

/** The results that these engines found, and no other. */
export interface EngineSet {
  engines: string[];
  count: number;
}

export interface Overlap {
  /** The results of all engines together. */
  total: number;
  engines: EngineCount[];
  pairs: Pair[];
  /** Largest first. */
  sets: EngineSet[];
}

export interface ListedHit {
  rank: number;
  url: string;
  title: string;
  /** Equal for the hits of one result: its place in the merged list, from 1. */
  result: number;
  /** Equal for hits with an equal URL. */
  address: number;
}

export interface EngineList {
  engine: string;
  hits: ListedHit[];
}

export type FailedEngine = Pick<EngineReport, 'name' | 'status' | keyof Worded>;

/** The engines that answered one query, compared after folding. */
export interface Comparison extends Overlap {
  /** A saved list's own. */
  id?: string | number;
  query: string;
  byUrl: Overlap;
  lists: EngineList[];
  /** The best hit of each result that one engine alone found. */
  alone: EngineList[];
  failed: FailedEngine[];
  skipped: SkippedEngine[];
  sample?: true;
  error?: Answer['error'];
}
