import { setTimeout as sleep } from 'node:timers/promises';
import type { Member } from '../engines/member.js';
import type { Line } from '../files/input.js';
import type { Report } from '../lists/json-values.js';
import { faultOf } from '../merge/hit-list.js';
import { type Plan, planRequest } from '../query/plan.js';
import type { SearchRequest } from '../query/request.js';
import type { Setup } from '../query/syntax.js';
import type { SearchService } from '../search/searcher.js';
import { compareAnswer, FOR_COMPARING } from './compare.js';
import type { Comparison } from './types.js';

/** A server that shares the Redis may take the turn that was waited for. */
const TRIES_FOR_A_TURN = 5;

/** Checks every query before the first is sent. Wrong options are refused, and a wrong query is left out. */
export function plansOf(setup: Setup, lines: Line[], options: SearchRequest, report: Report): Plan[] {
  planRequest(setup, { ...options, query: 'any' });
  return lines.flatMap(({ number, text }) => {
    try {
      return [planRequest(setup, { ...options, ...FOR_COMPARING, query: text })];
    } catch (error) {
      report(number, faultOf(error));
      return [];
    }
  });
}

/** Waits for each engine's turn here, since a search would give up on a turn that lies past its deadline. */
export async function* compareLive(
  searcher: SearchService,
  plans: readonly Plan[],
  delayMs: number,
  signal: AbortSignal,
): AsyncGenerator<Comparison> {
  const freeAt = new Map<Member, number>();

  async function searchInTurn(plan: Plan) {
    const { asked, query } = plan;
    const turn = Math.max(0, ...asked.map((member) => freeAt.get(member) ?? 0));
    await sleep(Math.max(0, turn - performance.now()), undefined, { signal });
    const answer = await searcher.run({ ...plan, query: { ...query, now: Date.now() } });
    for (const member of asked) freeAt.set(member, performance.now() + Math.max(member.minIntervalMs ?? 0, delayMs));
    return answer;
  }

  for (const plan of plans) {
    let answer = await searchInTurn(plan);
    for (let tries = 1; tries < TRIES_FOR_A_TURN && answer.engines.some(({ paced }) => paced); tries++) {
      answer = await searchInTurn(plan);
    }
    yield compareAnswer(answer);
  }
}
