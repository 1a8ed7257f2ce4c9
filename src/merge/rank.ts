import type { EngineVote, Source } from './types.js';

/** The usual constant of reciprocal rank fusion. */
const RANK_OFFSET = 60;
/** What each further engine on one index adds: chosen so that three of them stay below two independent ones. */
const SHARED_INDEX_SHARE = 0.35;
/** How much lower a passing mention ranks: below the first two pages of an engine that searches the web. */
export const MENTION_PLACES = 20;
/** Keep a score above 0 and finite whatever the weights are. */
const LEAST_WEIGHT = 1e-6;
const MOST_WEIGHT = 1e6;

type Vote = Pick<Source, 'engine' | 'rank'>;

/**
 * Weighted reciprocal rank fusion, squeezed into (0, 1). An engine votes once, with its best rank; one first place
 * at weight 1 scores 0.5. Nothing is scaled by the rest of the list, or a new engine's vote could lower a score.
 */
export function scoreOf(votes: readonly Vote[], engines: Record<string, EngineVote> = {}): number {
  const bestRanks = new Map<string, number>();
  for (const { engine, rank } of votes) bestRanks.set(engine, Math.min(rank, bestRanks.get(engine) ?? rank));

  const worths = [...bestRanks].map(([engine, rank]) => {
    const { weight = 1, index = engine } = engines[engine] ?? {};
    const bounded = Math.min(Math.max(weight || 0, LEAST_WEIGHT), MOST_WEIGHT);
    return { index, worth: (bounded * (RANK_OFFSET + 1)) / (RANK_OFFSET + rank) };
  });
  const counted = new Set<string>();
  let sum = 0;
  for (const { index, worth } of worths.sort((a, b) => b.worth - a.worth)) {
    sum += counted.has(index) ? worth * SHARED_INDEX_SHARE : worth;
    counted.add(index);
  }
  return 1 / (1 + 1 / sum);
}
