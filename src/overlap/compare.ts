import { isAnswer } from '../engines/member.js';
import { merge } from '../merge/merge.js';
import type { Result } from '../merge/types.js';
import type { Answer } from '../search/types.js';
import { overlapOf } from './measures.js';
import type { Comparison, EngineList, ListedHit, Overlap } from './types.js';

/** What is compared is always the first page, folded, with no result site contacted. */
export const FOR_COMPARING = { page: 1, fold: true, deep: false };

function listsOf(engines: readonly string[], results: readonly Result[]): EngineList[] {
  const hits = results
    .flatMap(({ sources }, at) => sources.map((source) => ({ ...source, result: at + 1, address: 0 })))
    .sort((a, b) => a.rank - b.rank || a.index - b.index);
  for (const [at, { sources }] of merge(hits, { method: 'url' }).entries()) {
    for (const { index } of sources) (hits[index] as ListedHit).address = at + 1;
  }
  return engines.map((engine) => ({
    engine,
    hits: hits
      .filter((hit) => hit.engine === engine)
      .map(({ rank, url, title, result, address }) => ({ rank, url, title, result, address })),
  }));
}

const overlapBy = (key: 'result' | 'address', lists: readonly EngineList[]): Overlap =>
  overlapOf(lists.map(({ engine, hits }) => ({ name: engine, items: [...new Set(hits.map((hit) => hit[key]))] })));

function foundAlone({ engine, hits }: EngineList, results: readonly Result[]): EngineList {
  const seen = new Set<number>();
  const isBest = ({ result }: ListedHit) => !seen.has(result) && seen.add(result);
  const isAlone = ({ result }: ListedHit) => results[result - 1]?.sources.every((source) => source.engine === engine);
  return { engine, hits: hits.filter(isBest).filter(isAlone) };
}

/** `engines` are those that answered, with hits or with none. */
export function compareResults(query: string, engines: readonly string[], results: readonly Result[]): Comparison {
  const lists = listsOf(engines, results);
  return {
    query,
    ...overlapBy('result', lists),
    byUrl: overlapBy('address', lists),
    lists,
    alone: lists.map((list) => foundAlone(list, results)),
    failed: [],
    skipped: [],
  };
}

/** An engine that failed is named and is in no figure. One that found nothing has answered. */
export function compareAnswer({ query, results, engines, skipped, sample, error }: Answer): Comparison {
  const answered = engines.filter(isAnswer).map(({ name }) => name);
  return {
    ...compareResults(query, answered, results),
    failed: engines
      .filter((report) => !isAnswer(report))
      .map(({ name, status, reason, params, message }) => ({ name, status, reason, params, message })),
    skipped,
    ...(sample && { sample }),
    ...(error && { error }),
  };
}
