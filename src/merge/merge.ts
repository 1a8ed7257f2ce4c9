import { InputError } from '../model/input-error.js';
import { foldByCodes } from './baselines/codes.js';
import { foldByTopic } from './baselines/topic.js';
import { type CleanHit, readEntries } from './entry.js';
import { foldByEvidence } from './fold.js';
import { Groups } from './groups.js';
import { rankedResults } from './result.js';
import type { Hit, MergeMethod, MergeOptions, Result } from './types.js';

export { MAX_HITS } from './entry.js';

/** What each method does after the hits with one URL key have been joined. */
const METHODS: Record<MergeMethod, (entries: readonly CleanHit[], groups: Groups, query?: string) => unknown> = {
  fold: foldByEvidence,
  url: () => undefined,
  codes: foldByCodes,
  topic: foldByTopic,
};

/** Folds the hits that are one document and ranks the results, best first. Every hit is in exactly one result. */
export function merge(hits: readonly Hit[], options: MergeOptions = {}): Result[] {
  const { method = 'fold', query } = options;
  if (!Object.hasOwn(METHODS, method)) {
    throw new InputError('unknown_method', `There is no method "${method}". Use ${Object.keys(METHODS).join(', ')}.`);
  }
  const entries = readEntries(hits);
  const groups = new Groups(entries);
  METHODS[method](entries, groups, query);
  return rankedResults(groups.all(), options);
}
