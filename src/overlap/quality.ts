// How good each engine's list is by relevance judgements, and whether weighting the engines betters the fused list.
// Hits are joined by equal URL only: judgements grade every copy of a page, so a correct fold would count as a loss.
import { scoreOf } from '../merge/rank.js';
import { type Grades, type Judgements, pageKey } from './judgements.js';
import type { Comparison, ListedHit } from './types.js';
import { fitWeights, type JudgedPage, MIN_QUERIES, meanOf, sumOf } from './weights.js';

const DEPTH = 10;
const FOLDS = 5;
/** A 90% interval: weights that are of no use are given one time in twenty. */
const Z_90 = 1.645;

export interface Estimate {
  ndcg10: number;
  /** 90%, over the queries. */
  interval: [low: number, high: number];
}

export interface Quality {
  /** The queries that have judgements. */
  queries: number;
  /** The share of the engines' first ten hits that is judged. The others count as irrelevant. */
  judged: number;
  /** Each over the queries that it answered. */
  engines: (Estimate & { name: string; queries: number })[];
  /** With equal weights. */
  fused: Estimate;
  /** Each query ranked with weights that were fitted without it, and what that adds to `fused`. */
  weighted?: Estimate & { gain: Estimate };
  /** Unless it is `fitted`, all weights are 1. */
  verdict: 'fitted' | 'one_engine' | 'too_few' | 'no_clear_gain';
  weights: Record<string, number>;
}

interface JudgedQuery {
  /** In the fused order. */
  pages: JudgedPage[];
  ideal: number;
  byEngine: Map<string, number>;
  /** For each of the engines' first hits, 1 if it has a grade. */
  graded: number[];
}

/** As in trec_eval: the gain is the grade, and the ideal order is made of all judged pages, listed or not. */
const dcg = (grades: readonly number[]): number =>
  sumOf(grades.slice(0, DEPTH).map((grade, at) => grade / Math.log2(at + 2)));

/** The fusion squeezes a sum of votes into (0, 1); this takes one vote out again. */
function voteAt(rank: number): number {
  const score = scoreOf([{ engine: '', rank }]);
  return score / (1 - score);
}

function judge({ lists }: Comparison, grades: Grades, names: readonly string[]): JudgedQuery {
  const ideal = dcg([...grades.values()].sort((a, b) => b - a)) || 1;
  const pages = new Map<number, JudgedPage>();
  const byEngine = new Map<string, number>();
  const graded: number[] = [];
  for (const { engine, hits } of lists) {
    const column = names.indexOf(engine);
    const gainOf = ({ url, address, rank }: ListedHit, at: number): number => {
      const grade = grades.get(pageKey(url));
      if (at < DEPTH) graded.push(Number(grade !== undefined));
      const page = pages.get(address) ?? { grade: grade ?? 0, votes: names.map(() => 0) };
      pages.set(address, page);
      if (page.votes[column]) return 0;
      page.votes[column] = voteAt(rank);
      return page.grade;
    };
    byEngine.set(engine, dcg(hits.map(gainOf)) / ideal);
  }
  return { pages: [...pages].sort(([a], [b]) => a - b).map(([, page]) => page), ideal, byEngine, graded };
}

function fusedNdcg({ pages, ideal }: JudgedQuery, weights?: readonly number[]): number {
  const score = ({ votes }: JudgedPage) => sumOf(votes.map((vote, at) => vote * (weights?.[at] ?? 1)));
  const isEven = !weights || weights.every((weight) => weight === 1);
  const ranked = isEven ? pages : pages.toSorted((a, b) => score(b) - score(a));
  return dcg(ranked.map(({ grade }) => grade)) / ideal;
}

function estimate(values: readonly number[], least = 0): Estimate {
  const mean = meanOf(values);
  const freedom = values.length - 1;
  const error = Math.sqrt(sumOf(values.map((value) => (value - mean) ** 2)) / freedom / values.length);
  // Student's quantile, by the first term of its expansion.
  const reach = freedom > 0 ? (Z_90 + (Z_90 ** 3 + Z_90) / (4 * freedom)) * error : 1;
  const shown = (value: number) => Number(Math.min(1, Math.max(least, value)).toFixed(6));
  return { ndcg10: shown(mean), interval: [shown(mean - reach), shown(mean + reach)] };
}

const pagesOf = (queries: readonly JudgedQuery[]) => queries.map(({ pages }) => pages);

function crossValidate(queries: readonly JudgedQuery[], engines: number): Quality['weighted'] & object {
  const weightsOfFold = Array.from({ length: FOLDS }, (_, fold) =>
    fitWeights(pagesOf(queries.filter((_query, at) => at % FOLDS !== fold)), engines),
  );
  const scores = queries.map((query, at) => fusedNdcg(query, weightsOfFold[at % FOLDS]));
  const gains = queries.map((query, at) => (scores[at] ?? 0) - fusedNdcg(query));
  return { ...estimate(scores), gain: estimate(gains, -1) };
}

/** A query's judgements are found by its list's id, or else by its text. Nothing if no query has any. */
export function qualityOf(comparisons: readonly Comparison[], judgements: Judgements): Quality | undefined {
  const matched = comparisons.flatMap((comparison) => {
    const grades = judgements.get(String(comparison.id ?? '').trim()) ?? judgements.get(comparison.query.trim());
    return grades && comparison.lists.length > 0 ? [{ comparison, grades }] : [];
  });
  if (matched.length === 0) return undefined;
  const names = [...new Set(matched.flatMap(({ comparison }) => comparison.lists.map(({ engine }) => engine)))];
  const queries = matched.map(({ comparison, grades }) => judge(comparison, grades, names));
  const telling = queries.filter(({ pages, byEngine }) => byEngine.size > 1 && pages.some(({ grade }) => grade > 0));
  const weighted = telling.length >= MIN_QUERIES ? crossValidate(queries, names.length) : undefined;

  let verdict: Quality['verdict'] = names.length > 1 ? 'too_few' : 'one_engine';
  if (weighted) verdict = weighted.gain.interval[0] > 0 ? 'fitted' : 'no_clear_gain';
  const weights = verdict === 'fitted' ? fitWeights(pagesOf(queries), names.length) : [];
  return {
    queries: queries.length,
    judged: Number(meanOf(queries.flatMap(({ graded }) => graded)).toFixed(6)),
    engines: names.map((name) => {
      const scores = queries.flatMap(({ byEngine }) => byEngine.get(name) ?? []);
      return { name, ...estimate(scores), queries: scores.length };
    }),
    fused: estimate(queries.map((query) => fusedNdcg(query))),
    weighted,
    verdict,
    weights: Object.fromEntries(names.map((name, at) => [name, weights[at] ?? 1])),
  };
}

/** The weights as they stand in the configuration. */
export function weightsBlock({ weights }: Quality): string {
  const keyOf = (name: string) => (/^[a-z][\w-]*$/i.test(name) ? name : JSON.stringify(name));
  return [
    'engines:',
    ...Object.entries(weights).map(([name, weight]) => `  ${keyOf(name)}: { weight: ${weight} }`),
  ].join('\n');
}
