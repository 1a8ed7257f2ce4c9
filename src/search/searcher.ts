import type { Config } from '../config/schema.js';
import type { Member } from '../engines/member.js';
import type { Hit } from '../model/hit.js';
import { createClient } from '../net/client.js';
import { type Plan, planRequest, type Wishes } from '../query/plan.js';
import type { SearchRequest } from '../query/request.js';
import { openState } from '../state/open.js';
import type { State } from '../state/types.js';
import { hasHan, warmSegmenter } from '../text/segment.js';
import type { Arrival } from './answer.js';
import { MEGABYTE } from './context.js';
import { fanOut } from './fan-out.js';
import { createMembers } from './members.js';
import { createMerger } from './merger.js';
import { earlierHits } from './paging.js';
import { suggest } from './suggest.js';
import { byDeadline } from './time.js';
import type { Answer, OnProgress } from './types.js';

/** A searcher as the front ends see it. */
export interface SearchService {
  readonly config: Config;
  readonly members: readonly Member[];
  readonly state: State;
  /** Rejects with an InputError, before any progress, if the request is wrong. Engines that fail are in the answer. */
  search(request: SearchRequest, onProgress?: OnProgress): Promise<Answer>;
  run(plan: Plan, onProgress?: OnProgress): Promise<Answer>;
  suggest(typed: string, wishes?: Wishes): Promise<string[]>;
  close(): Promise<void>;
}

const isChinese = ({ title, snippet = '' }: Hit): boolean => hasHan(title) || hasHan(snippet);

export async function openSearcher(
  config: Config,
  warn: (message: string) => void = (message) => process.emitWarning(message),
  { keepsState = true } = {},
): Promise<SearchService> {
  const { deadlineMs, cacheMegabytes, preloadDictionary } = config.search;
  const dataDir = keepsState ? config.dataDir : undefined;
  const state = await openState({ redis: config.redis, dataDir, cacheBytes: cacheMegabytes * MEGABYTE, warn });
  const context = { config, state, client: createClient({ proxy: config.proxy }) };
  const members = createMembers(context);
  const merger = createMerger(context);
  if (preloadDictionary) await warmSegmenter();

  async function run(plan: Plan, onProgress?: OnProgress): Promise<Answer> {
    const started = performance.now();
    const own = started + Math.min(plan.deadlineMs ?? deadlineMs, deadlineMs);
    const answerOf = (arrivals: Arrival[], earlier: Hit[]) => merger.answer({ plan, arrivals, earlier });

    // The dictionary must be on its way before Chinese text reaches the merge, which would else load it in this thread.
    let dictionary = hasHan(plan.query.text) ? warmSegmenter() : undefined;
    function prepareFor(arrivals: Arrival[], earlier: Hit[]): void {
      if (dictionary) return;
      if (earlier.some(isChinese) || arrivals.some(({ reply }) => reply.hits.some(isChinese)))
        dictionary = warmSegmenter();
    }

    let earlier: Hit[] | undefined;
    function report(arrivals: Arrival[], pending: string[]): void {
      if (!onProgress || !earlier) return;
      prepareFor(arrivals, earlier);
      onProgress(answerOf(arrivals, earlier), pending);
    }

    onProgress?.(
      answerOf([], []),
      plan.asked.map(({ name }) => name),
    );
    const deadlines = { started, own, requests: started + deadlineMs };
    const arriving = fanOut(plan, deadlines, report);
    const recalling = earlierHits(plan, deadlines).then((hits) => (earlier = hits));
    const [arrivals, shown] = await Promise.all([arriving, recalling]);

    prepareFor(arrivals, shown);
    // A reader who watches the list fill is not kept waiting for it: without it, the folds are nearly the same.
    if (dictionary && !onProgress) await byDeadline(dictionary, own, undefined);
    if (!plan.deep || !plan.fold || plan.sample) return answerOf(arrivals, shown);
    report(arrivals, []);
    return merger.answerDeeply({ plan, arrivals, earlier: shown });
  }

  return {
    config,
    members,
    state,
    search: async (request, onProgress) => run(planRequest({ members, config }, request), onProgress),
    run,
    suggest: (...typed) => suggest({ members, config }, ...typed),
    async close() {
      context.client.close();
      await Promise.all([state.close(), merger.close(), ...members.map((member) => member.close?.())]);
    },
  };
}
