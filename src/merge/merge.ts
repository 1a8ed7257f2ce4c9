import type { Details, Hit } from '../model/hit.js';
import { InputError } from '../model/input-error.js';
import { foldByCodes } from './baselines/codes.js';
import { foldByTopic } from './baselines/topic.js';
import { type CleanHit, cleanHits } from './clean-hit.js';
import { type Doubt, doubtsAmong, foldByEvidence, type Weighing } from './fold.js';
import { type Group, Groups } from './groups.js';
import { mentionsAmong } from './mentions.js';
import type { FoldReason } from './reasons.js';
import { rankedResults } from './result.js';
import { linkSimilar } from './similar/links.js';
import { similaritiesAmong } from './similar/model.js';
import type { MergeMethod, MergeOptions, Result } from './types.js';

export { MAX_HITS } from './clean-hit.js';

/** What their pages showed of two hits, named by their positions in the input: why they are one, or that they are not. */
export interface Verdict {
  a: number;
  b: number;
  same: FoldReason | false;
}

export interface FoldOptions extends MergeOptions {
  /** An engine whose hits are known to be different documents, and to answer the query: the local index. */
  distinctEngine?: string;
  /** Titles and snippets are plain text already, so what looks like markup or an entity in them is meant. */
  plainText?: boolean;
  /** They overrule the method `fold`, but hits with one URL key stay together whatever they say. */
  verdicts?: readonly Verdict[];
}

/** Makes the folds that the verdicts ask for, and then those by evidence that nothing forbids. */
function fold(hits: readonly CleanHit[], groups: Groups, options: FoldOptions): Weighing {
  const { query, distinctEngine, verdicts = [] } = options;
  const judged = verdicts.flatMap((verdict) => {
    const [a, b] = [verdict.a, verdict.b].map((at) => hits.find(({ index }) => index === at));
    return a && b ? [{ ...verdict, a, b }] : [];
  });
  const hasDistinctHit = (group: Group): boolean => group.hits.some(({ engine }) => engine === distinctEngine);
  const mayJoin = (one: Group, other: Group): boolean =>
    !(distinctEngine !== undefined && hasDistinctHit(one) && hasDistinctHit(other)) &&
    !judged.some(
      ({ a, b, same }) => !same && [one, other].every((group) => group === groups.of(a) || group === groups.of(b)),
    );

  for (const { a, b, same } of judged) {
    if (same && mayJoin(groups.of(a), groups.of(b))) groups.join({ a, b, match: 'content', reason: same });
  }
  return foldByEvidence(hits, groups, query, mayJoin);
}

/** What each method does after the hits with one key have been joined. Only `fold` weighs its folds. */
const METHODS: Record<MergeMethod, (...input: Parameters<typeof fold>) => Weighing | undefined> = {
  fold,
  url: () => undefined,
  codes: foldByCodes,
  topic: foldByTopic,
};

/** The one entry to the merge. `doubts` gives the close calls of this same pass. */
export function mergeHits(hits: readonly Hit[], options: FoldOptions = {}): { results: Result[]; doubts(): Doubt[] } {
  const { method = 'fold' } = options;
  if (!Object.hasOwn(METHODS, method)) {
    throw new InputError('unknown_method', `There is no method "${method}". Use ${Object.keys(METHODS).join(', ')}.`);
  }
  const clean = cleanHits(hits, options.plainText);
  const groups = new Groups(clean);
  const texts = clean.filter(({ picture }) => picture === undefined);
  const { weighed = [], open = [] } = METHODS[method](texts, groups, options) ?? {};
  const results = rankedResults(groups.all(), mentionsAmong(texts, options), options);
  const similar = linkSimilar(results, similaritiesAmong(open));
  return { results, doubts: () => doubtsAmong(similar, weighed, groups) };
}

/** A program's hits may have fields of their own under a detail's name, such as an `image` that is a string. */
type PlainHit = Omit<Hit, keyof Details>;

/** Folds the hits that are one document and ranks the results, best first. Every hit is in exactly one result. */
export const merge = (hits: readonly (Hit | PlainHit)[], options?: MergeOptions): Result[] =>
  mergeHits(hits, options).results;
