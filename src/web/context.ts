import type { Request } from 'express';
import type { Logger } from 'pino';
import type { Registry } from 'prom-client';
import type { Config } from '../config/schema.js';
import type { Member } from '../engines/member.js';
import type { Plan } from '../query/plan.js';
import { turnToWork } from '../search/remote/backlog.js';
import type { SearchService } from '../search/searcher.js';
import { timeLeft } from '../search/time.js';
import type { Answer, OnProgress } from '../search/types.js';
import { type Admit, createAdmission } from './admission.js';
import { keyCheck, type RequireKey } from './api-keys.js';
import type { Collections } from './collections.js';
import { type EngineStats, engineStats } from './engine-stats.js';
import { refuseUnseenSearch } from './guards.js';
import { type Metrics, type Snapshot, sumOf } from './metrics.js';
import { searchLog } from './search-log.js';
import type { Thumbnails } from './thumbnails/index.js';

/** What the routers work with. Its calls refuse by throwing an HttpError or an InputError. */
export interface Web {
  config: Config;
  log: Logger;
  members: readonly Member[];
  /** For the routes that serve tools. The pages need one only under `protectPages`. */
  requireKey: RequireKey;
  admit: Admit;
  thumbnails: Thumbnails;
  collections: Collections;
  /** A search that is admitted, then planned, counted and logged. A wrong one counts against the rate limit too. */
  search(request: Request, planned: () => Plan, onProgress?: OnProgress): Promise<Answer>;
  suggest(
    request: Request,
    text: string,
    lang?: string,
    off?: readonly string[],
    on?: readonly string[],
  ): Promise<string[]>;
  /** Summed over all workers, as are the `stats`. */
  figures(): Promise<Registry>;
  stats(): Promise<EngineStats[]>;
}

interface WebParts {
  searcher: SearchService;
  log: Logger;
  thumbnails: Thumbnails;
  collections: Collections;
  metrics: Metrics;
  /** The snapshots of every worker. */
  gather(): Promise<Snapshot[]>;
}

export function createWeb({ searcher, thumbnails, collections, log, metrics, gather }: WebParts): Web {
  const { config, members, state } = searcher;
  const admit = createAdmission(config.server, state, metrics.countRefusal);
  const logSearch = searchLog(log, config.server.logQueries);
  const figures = async () => sumOf(await gather());
  return {
    config,
    log,
    members,
    admit,
    thumbnails,
    collections,
    requireKey: keyCheck(config.server.apiKeys),
    async search(request, planned, onProgress) {
      const started = performance.now();
      refuseUnseenSearch(request, config.server);
      return admit(request, async () => {
        const plan = planned();
        await turnToWork();
        // That wait, and the rate limit's for a slow Redis, are part of the deadline.
        const left = Math.max(1, timeLeft(started + config.search.deadlineMs));
        const deadlineMs = Math.min(plan.deadlineMs ?? left, left);
        const answer = await searcher.run({ ...plan, deadlineMs }, onProgress);
        const ms = performance.now() - started;
        metrics.countSearch(answer, ms);
        logSearch(answer, ms);
        return answer;
      });
    },
    suggest(request, text, lang, off, on) {
      const wishes = { lang, off, on, browserLanguages: request.acceptsLanguages() };
      return admit(request, () => searcher.suggest(text, wishes), 'suggest');
    },
    figures,
    stats: async () => engineStats(await (await figures()).getMetricsAsJSON()),
  };
}
