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

const MAX_RELATED = 8;

export const NOTES: Record<Note, string> = {
  no_further_page: 'It has no further page.',
  nothing_indexed: 'nothing is indexed yet; use `onefold crawl` or `onefold index add`',
};

function reportOf(plan: Plan, { name, ms, reply: { status, hits, failure, note, cached } }: Arrival): EngineReport {
  const ignores = plan.ignores.get(name);
  const credit = status === 'ok' && plan.asked.find((member) => member.name === name)?.terms?.credit;
  return {
    name,
    status,
    count: status === 'ok' ? hits.length : 0,
    ms: Math.round(ms),
    ...(failure && { ...failure, message: asSentence(wordFailure(failure)) }),
    ...(note && { note, message: NOTES[note] }),
    ...(ignores?.length && { ignores }),
    ...(credit && { credit }),
    ...(cached && { cached }),
    ...(isUnreachable(failure) && { unreachable: true }),
    ...(failure?.reason === 'paced' && { paced: true }),
    ...(status === 'off-topic' && { offTopicHits: hits }),
  };
}

/** That an encyclopedia or the local index has nothing says nothing about the web. */
function isOutage({ asked }: Plan, engines: EngineReport[]): boolean {
  const wide = engines.filter(({ name }) => !asked.find((member) => member.name === name)?.oneSite);
  return !engines.some(({ count }) => count > 0) && !(wide.length > 0 ? wide : engines).some(isAnswer);
}

function errorOf(plan: Plan, engines: EngineReport[]): Answer['error'] {
  if (!isOutage(plan, engines)) return undefined;
  if (engines.length > 0) {
    const statuses = engines.map(({ name, status }) => `${name}: ${status}`).join(', ');
    return { code: 'engines_failed', message: `no engine answered properly (${statuses})` };
  }
  const why =
    plan.skipped.map(({ name, message }) => `${name}: ${message}`).join(' ') || 'all in this category are off';
  return { code: 'no_engine', message: `no engine can take this search (${why})` };
}

export function buildAnswer(plan: Plan, arrivals: readonly Arrival[], results: Result[]): Answer {
  const engines = arrivals.map((arrival) => reportOf(plan, arrival));
  const correction = arrivals
    .map(({ reply }) => isAnswer(reply) && reply.correction)
    .find((text) => text && text !== plan.query.text);
  const related = new Map(
    arrivals
      .flatMap(({ reply }) => (isAnswer(reply) && reply.suggestions) || [])
      .map((one) => [one.toLowerCase(), one]),
  );
  related.delete(plan.query.text.toLowerCase());
  const infobox = arrivals.find(({ reply }) => reply.infobox)?.reply.infobox;
  const error = arrivals.length === plan.asked.length && errorOf(plan, engines);
  return {
    query: plan.query.text,
    page: plan.query.page,
    results,
    engines,
    skipped: plan.skipped,
    answers: arrivals.flatMap(({ reply }) => reply.answers ?? []),
    ...(infobox && { infobox }),
    hidden: 0,
    ...(correction && { correction }),
    ...(related.size > 0 && { suggestions: [...related.values()].slice(0, MAX_RELATED) }),
    ...(plan.sample && { sample: true }),
    ...(error && { error }),
  };
}
