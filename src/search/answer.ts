import type { Result } from '../merge/types.js';
import type { Plan } from '../query/plan.js';
import { isAnswer } from './remote/replies.js';
import type { Answer, EngineReport, Reply } from './types.js';

/** A reply that has come, and when. */
export interface Arrival {
  name: string;
  reply: Reply;
  ms: number;
}

function reportOf({ name, ms, reply: { status, hits, message, cached, unreachable, paced } }: Arrival): EngineReport {
  return {
    name,
    status,
    count: status === 'ok' ? hits.length : 0,
    ms: Math.round(ms),
    ...(message && { message }),
    ...(cached && { cached }),
    ...(unreachable && { unreachable }),
    ...(paced && { paced }),
    ...(status === 'off-topic' && { offTopicHits: hits }),
  };
}

function errorOf({ skipped }: Plan, engines: EngineReport[]): Answer['error'] {
  if (engines.some(isAnswer)) return undefined;
  if (engines.length > 0) {
    const statuses = engines.map(({ name, status }) => `${name}: ${status}`).join(', ');
    return { code: 'engines_failed', message: `no engine answered properly (${statuses})` };
  }
  const why = skipped.map(({ name, message }) => `${name}: ${message}`).join(' ') || 'all in this category are off';
  return { code: 'no_engine', message: `no engine can take this search (${why})` };
}

export function buildAnswer(plan: Plan, arrivals: readonly Arrival[], results: Result[]): Answer {
  const engines = arrivals.map(reportOf);
  const correction = arrivals
    .map(({ reply }) => isAnswer(reply) && reply.correction)
    .find((text) => text && text !== plan.query.text);
  const total = (counts: number[]) => counts.reduce((sum, count) => sum + count, 0);
  const repeats = total(engines.map(({ count }) => count)) - total(results.map(({ sources }) => sources.length));
  const error = arrivals.length === plan.asked.length && errorOf(plan, engines);
  return {
    query: plan.query.text,
    page: plan.query.page,
    results,
    engines,
    skipped: plan.skipped,
    ...(correction && { correction }),
    ...(plan.sample && { sample: true }),
    ...(repeats > 0 && { repeats }),
    ...(error && { error }),
  };
}
