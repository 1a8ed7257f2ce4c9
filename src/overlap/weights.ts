// Engine weights from judged lists. A page's fused score is the weighted sum of its votes, so the weights are fitted
// as a logistic model of which of two pages is the better (RankNet's loss; Burges et al. 2005), pulled towards their
// mean. That loss is convex and smooth: in cross-validation it did better than climbing on nDCG itself, which overfits
// a few dozen queries.

/** With fewer, the mean gain is too far from normal for its interval to hold. */
export const MIN_QUERIES = 20;

export interface JudgedPage {
  grade: number;
  /** What each engine adds to its score at weight 1. */
  votes: number[];
}

/** How hard the weights are held together: as much as one query pulls them apart. 0.3 did no better. */
const PULL = 1;
/** The weights settle within this many rounds. */
const ROUNDS = 8;
/** A weight must be positive, and an engine's own finds should still come last rather than in any order. */
const LEAST_WEIGHT = 0.03;
/** They bound time and memory. Past them, pairs are taken at even steps. */
const MAX_PAGES_A_QUERY = 100;
const MAX_PAIRS = 200_000;

interface Pair {
  better: number[];
  worse: number[];
  /** A query's pairs add up to 1. */
  share: number;
  /** By how much the better page leads under the present weights. */
  lead: number;
}

export const sumOf = (values: readonly number[]): number => values.reduce((sum, value) => sum + value, 0);
export const meanOf = (values: readonly number[]): number => sumOf(values) / (values.length || 1);

function pairsIn(all: readonly JudgedPage[], most: number): Pair[] {
  const pages = all.slice(0, MAX_PAGES_A_QUERY);
  const ordered = pages.flatMap((a) => pages.filter((b) => a.grade > b.grade).map((b) => ({ a, b })));
  const taken = ordered.filter((_, at) => at % Math.ceil(ordered.length / most) === 0);
  const whole = sumOf(taken.map(({ a, b }) => a.grade - b.grade));
  return taken.map(({ a, b }) => ({
    better: a.votes,
    worse: b.votes,
    share: (a.grade - b.grade) / whole,
    lead: sumOf(a.votes) - sumOf(b.votes),
  }));
}

/** One weight for each engine, to two decimals and with a mean of 1, by Newton's steps on one weight at a time. */
export function fitWeights(queries: readonly (readonly JudgedPage[])[], engines: number): number[] {
  const pairs = queries.flatMap((pages) => pairsIn(pages, Math.ceil(MAX_PAIRS / queries.length)));
  const weights: number[] = Array(engines).fill(1);
  for (let round = 0; round < ROUNDS; round++) {
    const mean = meanOf(weights);
    for (const [engine, weight] of weights.entries()) {
      const gapIn = ({ better, worse }: Pair) => (better[engine] ?? 0) - (worse[engine] ?? 0);
      let slope = PULL * (mean - weight);
      let curve = PULL;
      for (const pair of pairs) {
        const gap = gapIn(pair);
        if (gap === 0) continue;
        const wrong = 1 / (1 + Math.exp(pair.lead));
        slope += pair.share * wrong * gap;
        curve += pair.share * wrong * (1 - wrong) * gap * gap;
      }
      const step = Math.max(LEAST_WEIGHT - weight, -1, Math.min(1, slope / curve));
      weights[engine] = weight + step;
      for (const pair of pairs) pair.lead += step * gapIn(pair);
    }
  }
  const mean = meanOf(weights);
  return weights.map((weight) => Math.max(0.01, Number((weight / mean).toFixed(2))));
}
