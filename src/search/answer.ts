import { isAnswer, type Note, type Reply } from '../engines/member.js';
import type { Result } from '../merge/types.js';
import { wordFailure } from '../model/failure.js';
import type { Plan } from '../query/plan.js';
import { asSentence } from '../text/sentence.js';
import { isUnreachable } from './remote/link.js';
import type { Answer, EngineReport } from './types.js';

/** A reply that has come, and when. */
export interface Arrival {
  name: string;
  reply: Reply;
  ms: number;
}

export const NOTES: Record<Note, string> = {
  no_further_page: 'It has no further page.',
  nothing_indexed: 'nothing is indexed yet; use `onefold crawl` or `onefold index add`',
};

function reportOf({ name, ms, reply: { status, hits, failure, note, cached } }: Arrival): EngineReport {
  return {
    name,
    status,
    count: status === 'ok' ? hits.length : 0,
    ms: Math.round(ms),
    ...(failure && { ...failure, message: asSentence(wordFailure(failure)) }),
    ...(note && { note, message: NOTES[note] }),
    ...(cached && { cached }),
    ...(isUnreachable(failure) && { unreachable: true }),
    ...(failure?.reason === 'paced' && { paced: true }),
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
    answers: [],
    hidden: 0,
    ...(correction && { correction }),
    ...(plan.sample && { sample: true }),
    ...(repeats > 0 && { repeats }),
    ...(error && { error }),
  };
}
