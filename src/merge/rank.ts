import type { EngineVote, Source } from './types.js';

/** The constant of reciprocal rank fusion, as Cormack, Clarke and Büttcher set it. */
const RANK_OFFSET = 60;
/** What each further engine on one index adds. A choice, not a measure: three of them stay below two independent ones. */
const SHARED_INDEX_SHARE = 0.35;
/** Keeps a score above 0 when every vote for a result has no weight. */
const LEAST_WEIGHT = 1e-6;

type Vote = Pick<Source, 'engine' | 'rank'>;
type Engines = Record<string, EngineVote>;

function fuse(votes: readonly Vote[], engines: Engines): number {
  const bestRanks = new Map<string, number>();
  for (const { engine, rank } of votes) bestRanks.set(engine, Math.min(rank, bestRanks.get(engine) ?? rank));

  const worths = [...bestRanks].map(([engine, rank]) => {
    const { weight = 1, index = engine } = (Object.hasOwn(engines, engine) && engines[engine]) || {};
    return { index, worth: (weight > LEAST_WEIGHT ? weight : LEAST_WEIGHT) / (RANK_OFFSET + rank) };
  });
  const counted = new Set<string>();
  let sum = 0;
  for (const { index, worth } of worths.sort((a, b) => b.worth - a.worth || (a.index < b.index ? -1 : 1))) {
    sum += counted.has(index) ? worth * SHARED_INDEX_SHARE : worth;
    counted.add(index);
  }
  return sum;
}

/**
 * Scores by weighted reciprocal rank fusion. An engine votes once for a result, with its best rank. The scale is
 * the sum that a result would have if every engine of the list put it first.
 */
export function createScorer(all: readonly Vote[], engines: Engines = {}): (votes: readonly Vote[]) => number {
  const firstPlaces = [...new Set(all.map((vote) => vote.engine))].map((engine) => ({ engine, rank: 1 }));
  const best = fuse(firstPlaces, engines);
  return (votes) => Math.min(1, fuse(votes, engines) / best);
}
