import type { Config } from '../config/schema.js';
import type { Member } from '../engines/member.js';
import type { Hit } from '../model/hit.js';
import { createClient } from '../net/client.js';
import { type Plan, planRequest, type Wishes } from '../query/plan.js';
import type { SearchRequest } from '../query/request.js';
import { openState } from '../state/open.js';
import type { State } from '../state/types.js';
import type { Arrival } from './answer.js';
import { MEGABYTE } from './context.js';
import { openDictionary } from './dictionary.js';
import { fanOut } from './fan-out.js';
import { startInstant } from './instant.js';
import { createMembers } from './members.js';
import { createMerger } from './merger.js';
import { earlierHits } from './paging.js';
import { suggest } from './suggest.js';
import { byDeadline } from './time.js';
import type { Answer, OnProgress } from './types.js';

/** An engine that has not answered by this share of the deadline seldom will, so the merge need not wait for the end. */
const MERGE_AHEAD_AT = 0.75;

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

export async function openSearcher(
  config: Config,
  warn: (message: string) => void = (message) => process.emitWarning(message),
  { keepsState = true } = {},
): Promise<SearchService> {
  const { deadlineMs, cacheMegabytes } = config.search;
  const dataDir = keepsState ? config.dataDir : undefined;
  const state = await openState({ redis: config.redis, dataDir, cacheBytes: cacheMegabytes * MEGABYTE, warn });
  const context = { config, state, client: createClient({ proxy: config.proxy }) };
  const members = createMembers(context);
  const merger = createMerger(context);
  const dictionary = await openDictionary(config.search);

  async function gatherAndMerge(plan: Plan, onProgress?: OnProgress): Promise<Answer> {
    const started = performance.now();
    const own = started + Math.min(plan.deadlineMs ?? deadlineMs, deadlineMs);
    const deadlines = { started, own, requests: started + deadlineMs };
    const instant = startInstant(plan, deadlines);
    const answer = merger.answering();
    const answerOf = (arrivals: Arrival[], earlier: Hit[]) => instant.addTo(answer({ plan, arrivals, earlier }));

    let earlier: Hit[] | undefined;
    let soFar: Arrival[] = [];
    const report = (arrivals: Arrival[], pending: string[]) => {
      soFar = arrivals;
      if (earlier) onProgress?.(answerOf(arrivals, earlier), pending);
    };
    onProgress?.(
      answerOf([], []),
      plan.asked.map(({ name }) => name),
    );
    const arriving = fanOut(plan, deadlines, report);
    const recalling = earlierHits(plan, deadlines).then((hits) => (earlier = hits));
    const gathering = Promise.all([arriving, recalling]);
    const isLate = !(await byDeadline(gathering, started + MERGE_AHEAD_AT * (own - started), undefined));
    if (isLate && earlier) answerOf(soFar, earlier);
    const [arrivals, shown] = await gathering;
    await instant.settle();

    if (!plan.deep || !plan.fold || plan.sample) return answerOf(arrivals, shown);
    report(arrivals, []);
    return instant.addTo(await merger.answerDeeply({ plan, arrivals, earlier: shown }));
  }

  const run: SearchService['run'] = (plan, onProgress) => dictionary.serve(() => gatherAndMerge(plan, onProgress));

  return {
    config,
    members,
    state,
    search: async (request, onProgress) => run(planRequest({ members, config }, request), onProgress),
    run,
    suggest: (...typed) => suggest({ members, config }, ...typed),
    async close() {
      context.client.close();
      dictionary.close();
      await Promise.all([state.close(), ...members.map((member) => member.close?.())]);
    },
  };
}
