import { parseConfig } from './config/parse.js';
import type { ConfigInput } from './config/schema.js';
import type { DedupCollection, DedupSettings } from './dedup/service/types.js';
import { InputError } from './model/input-error.js';
import type { SearchRequest } from './query/request.js';
import type { Answer } from './search/types.js';

export type { DedupCollection, DedupDocument, DedupVerdict } from './dedup/service/types.js';
export { merge } from './merge/merge.js';
export type { MergeOptions, Result, Source } from './merge/types.js';
export type { Hit } from './model/hit.js';
export type { SearchRequest } from './query/request.js';
export type { Answer, EngineReport } from './search/types.js';

/** The keys of `onefold.yaml`. */
export type SearcherOptions = ConfigInput;

export interface Searcher {
  /** Rejects only if the request is wrong. Engines that fail are reported in the answer. */
  search(request: string | SearchRequest): Promise<Answer>;
  /** Closes the connections, so that the process can end. */
  close(): Promise<void>;
}

/** Reads no configuration file and no `ONEFOLD_…` variable, and writes no file without a `dataDir`. Rejects if the options are wrong. */
export async function createSearcher(options: SearcherOptions = {}): Promise<Searcher> {
  const config = parseConfig(options);
  // Loaded here, so that a program that only merges does not pay for the HTTP client and the engines.
  const { openSearcher } = await import('./search/searcher.js');
  const service = await openSearcher(config, undefined, { keepsState: options.dataDir !== undefined });
  return {
    // Answers share their results with the cache, and the caller may change what it is given.
    search: async (request) =>
      structuredClone(await service.search(typeof request === 'string' ? { query: request } : { ...request })),
    close: () => service.close(),
  };
}

export interface DedupOptions extends DedupSettings {
  /** As in `dedup.collections`. A server with the same `dataDir` shares the collection, also while it runs. */
  name: string;
  /** Default: that of `onefold.yaml`, in the user's folder for data. */
  dataDir?: string;
}

/** Opens or creates a collection that says whether a document was seen before. Rejects if its file cannot be used. */
export async function openDedup(options: DedupOptions): Promise<DedupCollection> {
  const { name, dataDir, ...settings } = { ...options };
  if (typeof name !== 'string') throw new InputError('bad_config', '"name" is missing');
  const config = parseConfig({ dataDir, dedup: { collections: { [name]: settings } } });
  const { openCollection } = await import('./dedup/service/index.js');
  return openCollection(config.dataDir, name, config.dedup.collections.get(name) as Required<DedupSettings>);
}
