import { setTimeout as sleep } from 'node:timers/promises';
import type { EngineEntry } from '../../config/engines.js';
import { isAnswer, type Member, type Reply } from '../../engines/member.js';
import type { Engine, EngineQuery, EngineResponse } from '../../engines/types.js';
import type { Context } from '../context.js';
import { timeLeft } from '../time.js';
import { backlogMs } from './backlog.js';
import { createHealth, type Health } from './health.js';
import { linkEngine, proxyOf } from './link.js';
import { createReplies, digest } from './replies.js';
import { createTurns } from './turns.js';

/** A timeout counts against an engine that had at least this share of the deadline. */
const FAIR_SHARE = 0.5;
/** A process that is this far behind causes timeouts itself. */
const OVERLOADED_MS = 250;
/** A request that ends earlier than this before its deadline was ended by closing the searcher. */
const TIMER_SLACK_MS = 50;
/** A completion that comes later than this is of no use to someone typing. */
const SUGGEST_MS = 1500;

type Asking = Pick<Member, 'ask' | 'recall' | 'suggest' | 'close'>;

/** Replicas share an engine's state only where they have set it up alike. */
const idOf = (name: string, entry: EngineEntry): string =>
  `${name}:${digest(entry.baseUrl, entry.apiKey, entry.definition)}`;

/** Refusals and failures belong to the route, so an operator who sets a proxy need not wait for a rest to end. */
export function healthOf(name: string, entry: EngineEntry, { state, config }: Omit<Context, 'client'>): Health {
  const proxy = proxyOf(entry, config);
  const id = proxy ? `${idOf(name, entry)}:${digest(proxy)}` : idOf(name, entry);
  return createHealth(state.notes, id, config.search.restSeconds * 1000);
}

/** Asks an engine as seldom as possible: from the cache, one request for equal searches, paced, and not while it rests. */
export function askRemotely(engine: Engine, entry: EngineEntry, context: Context): Asking {
  const { state, config } = context;
  const id = idOf(engine.name, entry);
  const noCache = engine.terms?.noCache;
  const link = linkEngine(engine, entry, context);
  const health = healthOf(engine.name, entry, context);
  // A gap that the operator has set is kept between any two requests.
  const burst = entry.minIntervalMs === undefined ? (engine.burst ?? 1) : 1;
  const turns = createTurns(state, id, { intervalMs: engine.minIntervalMs, burst }, entry.maxPerDay);
  const replies = createReplies(state, id, config.search.cacheSeconds, noCache);
  const flights = new Map<string, Promise<Reply>>();
  const recall = (query: EngineQuery) => replies.latest(replies.keyOf(query));

  async function send(query: EngineQuery, deadline: number): Promise<Reply> {
    const capped = await turns.spend();
    if (capped) return capped;
    const sent = performance.now();
    const reply = await link.ask(query, deadline);
    if (isAnswer(reply)) turns.noteAnswerTime(performance.now() - sent);
    return reply;
  }

  async function askInTurn(query: EngineQuery, deadline: number): Promise<Reply> {
    const turn = (engine.minIntervalMs > 0 && (await health.rest())) || (await turns.book(deadline));
    if (typeof turn !== 'number') return turn;
    if (turn > 0) await sleep(turn);
    const given = timeLeft(deadline);
    const hadItsTime = () =>
      given >= FAIR_SHARE * config.search.deadlineMs &&
      timeLeft(deadline) < TIMER_SLACK_MS &&
      backlogMs() < OVERLOADED_MS;
    return health.attempt(given, () => send(query, deadline), hadItsTime);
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
    if (noCache) return answer(key, query, deadline);
    const flight = flights.get(key) ?? answer(key, query, deadline).finally(() => flights.delete(key));
    flights.set(key, flight);
    return flight;
  }

  const source = engine.suggest;
  if (!source) return { ask, recall, close: link.close };
  // Completions come from another service, whose refusal says nothing about searches.
  const suggestHealth = healthOf(`${engine.name}:suggest`, entry, context);
  const read = (response: EngineResponse): Reply => ({ status: 'ok', hits: [], completions: source.parse(response) });
  return {
    ask,
    recall,
    close: link.close,
    async suggest(text, lang) {
      if (await health.rest()) return [];
      const complete = () =>
        link.send(source.request(text, lang, { contact: config.contact }), read, performance.now() + SUGGEST_MS);
      return (await suggestHealth.attempt(SUGGEST_MS, complete)).completions ?? [];
    },
  };
}
