import type { Member, Reply } from '../engines/member.js';
import type { Result } from '../merge/types.js';
import type { Hit } from '../model/hit.js';
import { whySkipped } from '../query/abilities.js';
import type { Plan } from '../query/plan.js';
import type { Deadlines } from './fan-out.js';
import { byDeadline } from './time.js';

/** Earlier pages that nobody remembers are asked for again, but a jump to page 40 must not cost 39 requests. */
const MAX_PAGES_ASKED_AGAIN = 3;

/** `before` is the number of hits on the engine's earlier pages. */
export function hitsOf(engine: string, reply: Reply | undefined, before = 0): Hit[] {
  return reply?.status === 'ok' ? reply.hits.map((hit, at) => ({ engine, rank: before + at + 1, ...hit })) : [];
}

async function shownBy(member: Member, { query }: Plan, { own, requests }: Deadlines): Promise<Hit[]> {
  const queries = Array.from({ length: query.page - 1 }, (_, at) => ({ ...query, page: at + 1 }));
  const replies = queries
    .filter((earlier) => !whySkipped(member, earlier))
    .map(async (earlier) => {
      const known = await member.recall?.(earlier);
      const mayAsk = !member.recall || query.page - earlier.page <= MAX_PAGES_ASKED_AGAIN;
      return known ?? (mayAsk ? member.ask(earlier, requests) : undefined);
    });
  const hits: Hit[] = [];
  for (const reply of replies) hits.push(...hitsOf(member.name, await byDeadline(reply, own, undefined), hits.length));
  return hits;
}

/** The hits on the pages before the one asked for, those of engines that cannot page included. */
export async function earlierHits(plan: Plan, deadlines: Deadlines): Promise<Hit[]> {
  if (plan.query.page === 1 || plan.asked.length === 0) return [];
  return (await Promise.all(plan.chosen.map((member) => shownBy(member, plan, deadlines)))).flat();
}

/** The results with no earlier hit, of a merge whose first `count` hits were this page's. */
export const onlyNew = (results: Result[], count: number): Result[] =>
  results.filter((result) => result.sources.every((source) => source.index < count));
