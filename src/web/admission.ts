import type { Request } from 'express';
import ipaddr from 'ipaddr.js';
import type { Config } from '../config/schema.js';
import { backlogMs } from '../search/remote/backlog.js';
import type { State } from '../state/types.js';
import { HttpError } from './http-error.js';

const MINUTE_MS = 60_000;
/** A process this far behind is past its capacity: a third of the default deadline, and far more than any pause. */
const MAX_BACKLOG_MS = 1000;
/** Suggestions come with every few keystrokes, so they have a larger allowance of their own. */
const SUGGESTIONS_A_SEARCH = 10;

const POOLS = { search: 'searches', suggest: 'searches', merge: 'merges', dedup: 'checks' } as const;

/** Runs costly work for a client, or refuses at once. Nothing ever waits in a queue. */
export type Admit = <T>(request: Request, work: () => T | Promise<T>, kind?: keyof typeof POOLS) => Promise<T>;

/** One IPv6 subscriber owns a whole /64. `request.ip` heeds X-Forwarded-For from trusted proxies only. */
function clientOf({ ip = '' }: Request): string {
  if (!ipaddr.isValid(ip)) return 'unknown';
  const address = ipaddr.process(ip);
  return address instanceof ipaddr.IPv6 ? address.parts.slice(0, 4).join(':') : address.toString();
}

export function createAdmission(
  { searchesPerMinute, maxSearches }: Config['server'],
  state: State,
  onRefusal: (code: string) => void,
): Admit {
  // Large merges wait for each other, as do a collection's documents, and must not take the places of searches meanwhile.
  const running = { searches: 0, merges: 0, checks: 0 };

  function refuse(status: number, code: string, cause: string, waitMs: number): never {
    const seconds = Math.ceil(waitMs / 1000);
    onRefusal(code);
    throw new HttpError(status, code, `${cause}; try again in ${seconds} s`, { 'Retry-After': String(seconds) });
  }

  return async (request, work, kind = 'search') => {
    const pool = POOLS[kind];
    const isFull = running[pool] >= maxSearches || backlogMs() > MAX_BACKLOG_MS;
    if (isFull) refuse(503, 'overloaded', `too many ${pool} are running`, 1000);
    running[pool]++;
    try {
      const limit = searchesPerMinute * (kind === 'suggest' ? SUGGESTIONS_A_SEARCH : 1);
      const waitMs =
        limit > 0
          ? await state.spend(`rate:${kind === 'suggest' ? kind : 'search'}:${clientOf(request)}`, limit, MINUTE_MS)
          : 0;
      if (waitMs > 0) refuse(429, 'rate_limited', `the limit is ${limit} requests a minute`, waitMs);
      return await work();
    } finally {
      running[pool]--;
    }
  };
}
