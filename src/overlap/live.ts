import { setTimeout as sleep } from 'node:timers/promises';
import type { Line } from '../files/input.js';
import type { Report } from '../lists/json-values.js';
import { faultOf } from '../merge/hit-list.js';
import { planSearch } from '../query/plan.js';
import type { SearchService } from '../search/searcher.js';
import type { Member, SearchRequest } from '../search/types.js';
import { compareAnswer, forComparing } from './compare.js';
import type { Comparison } from './types.js';

/** A server that shares the Redis may take the turn that was waited for. */
const TRIES_FOR_A_TURN = 5;

export interface Job {
  request: SearchRequest;
  asked: Member[];
}

/** Checks every query before the first is sent. Wrong options are refused, and a wrong query is left out. */
export function jobsOf(members: readonly Member[], lines: Line[], options: SearchRequest, report: Report): Job[] {
  planSearch(members, { ...options, query: 'any' });
  return lines.flatMap(({ number, text }) => {
    const request = forComparing({ ...options, query: text });
    try {
      return [{ request, asked: planSearch(members, request).asked }];
    } catch (error) {
      report(number, faultOf(error));
      return [];
    }
  });
}

/** Waits for each engine's turn here, since a search would give up on a turn that lies past its deadline. */
export async function* compareLive(
  searcher: SearchService,
  jobs: readonly Job[],
  delayMs: number,
  signal: AbortSignal,
): AsyncGenerator<Comparison> {
  const freeAt = new Map<Member, number>();

  async function searchInTurn({ request, asked }: Job) {
    const turn = Math.max(0, ...asked.map((member) => freeAt.get(member) ?? 0));
    await sleep(Math.max(0, turn - performance.now()), undefined, { signal });
    const answer = await searcher.search(request);
    for (const member of asked) freeAt.set(member, performance.now() + Math.max(member.minIntervalMs ?? 0, delayMs));
    return answer;
  }

  for (const job of jobs) {
    let answer = await searchInTurn(job);
    for (let tries = 1; tries < TRIES_FOR_A_TURN && answer.engines.some(({ paced }) => paced); tries++) {
      answer = await searchInTurn(job);
    }
    yield compareAnswer(answer);
  }
}
