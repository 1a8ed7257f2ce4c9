import { setTimeout as sleep } from 'node:timers/promises';
import { failedReply, isAnswer, type Member, type Reply } from '../../engines/member.js';
import type { Engine, EngineQuery, EngineResponse, EngineSettings } from '../../engines/types.js';
import { failure } from '../../model/failure.js';
import type { Context } from '../context.js';
import { timeLeft } from '../time.js';
import { createHealth } from './health.js';
import { linkEngine } from './link.js';
import { createReplies, digest } from './replies.js';

/** A request waits for its turn only if the rest of the time still gives the engine a fair chance. */
const SHARE_FOR_WAITING = 0.75;
/** A completion that comes later than this is of no use to someone typing. */
const SUGGEST_MS = 1500;

type Asking = Pick<Member, 'ask' | 'recall' | 'suggest' | 'close'>;

/** Asks an engine as seldom as possible: from the cache, one request for equal searches, paced, and not while it rests. */
export function askRemotely(
  engine: Engine,
  settings: EngineSettings & { definition?: unknown },
  context: Context,
): Asking {
  const { state, config } = context;
  // Replicas share an engine's state only where they have set it up alike.
  const id = `${engine.name}:${digest(settings.baseUrl, settings.apiKey, settings.definition)}`;
  const link = linkEngine(engine, settings, config);
  const restMs = config.search.restSeconds * 1000;
  const health = createHealth(state.notes, id, restMs);
  const replies = createReplies(state.cache, id, config.search.cacheSeconds);
  const flights = new Map<string, Promise<Reply>>();
  const recall = (query: EngineQuery) => replies.latest(replies.keyOf(query));

  async function askInTurn(query: EngineQuery, deadline: number): Promise<Reply> {
    if (engine.minIntervalMs > 0) {
      const rest = await health.rest();
      if (rest) return rest;
      const wait = await state.pace(`pace:${id}`, engine.minIntervalMs, SHARE_FOR_WAITING * timeLeft(deadline));
      if (wait === undefined) return failedReply('resting', failure('paced', { intervalMs: engine.minIntervalMs }));
      if (wait > 0) await sleep(wait);
    }
    return health.attempt(timeLeft(deadline), () => link.ask(query, deadline));
  }

  async function askWithTokens(query: EngineQuery, deadline: number): Promise<Reply> {
    if (!engine.pagesByToken || query.page === 1) return askInTurn(query, deadline);
    const previous = { ...query, page: query.page - 1 };
    const known = await recall(previous);
    const before = known && isAnswer(known) ? known : await ask(previous, deadline);
    if (!isAnswer(before)) return { ...before, hits: [] };
    if (!before.next) return { status: 'empty', hits: [], note: 'no_further_page' };
    return askInTurn({ ...query, next: before.next }, deadline);
  }

  async function answer(key: string, query: EngineQuery, deadline: number): Promise<Reply> {
    const cached = await replies.fresh(key);
    return cached ? { ...cached, cached: true } : replies.keep(key, await askWithTokens(query, deadline));
  }

  function ask(query: EngineQuery, deadline: number): Promise<Reply> {
    const key = replies.keyOf(query);
    const flight = flights.get(key) ?? answer(key, query, deadline).finally(() => flights.delete(key));
    flights.set(key, flight);
    return flight;
  }

  const source = engine.suggest;
  if (!source) return { ask, recall, close: link.close };
  // Completions come from another service, whose refusal says nothing about searches.
  const suggestHealth = createHealth(state.notes, `${id}:suggest`, restMs);
  const read = (response: EngineResponse): Reply => ({ status: 'ok', hits: [], completions: source.parse(response) });
  return {
    ask,
    recall,
    close: link.close,
    async suggest(text, lang) {
      if (await health.rest()) return [];
      const send = () => link.send(source.request(text, lang), read, performance.now() + SUGGEST_MS);
      return (await suggestHealth.attempt(SUGGEST_MS, send)).completions ?? [];
    },
  };
}
