import type { Logger } from 'pino';
import { isAnswer } from '../engines/member.js';
import type { Answer } from '../search/types.js';

/** An engine that is down would else fill the log at the rate of the searches. */
const QUIET_MS = 60_000;

/** Logs failing engines. Their messages are Onefold's own words, and hold no query. */
export function searchLog(log: Logger, logQueries: boolean): (answer: Answer, ms: number) => void {
  const quietUntil = new Map<string, number>();
  return ({ query, engines, results }, ms) => {
    if (logQueries) log.info({ query, results: results.length, ms: Math.round(ms) }, 'search');
    for (const { name, status, message } of engines) {
      if (isAnswer({ status }) || status === 'resting' || Date.now() < (quietUntil.get(name) ?? 0)) continue;
      quietUntil.set(name, Date.now() + QUIET_MS);
      log.warn({ engine: name, status, cause: message }, 'an engine failed');
    }
  };
}
