import type { Notes } from '../../state/types.js';
import type { Reply } from '../types.js';

/** SearXNG's rest after a CAPTCHA. Doubling stops here, but an engine may ask for more. */
const LONGEST_OWN_REST_MS = 3_600_000;
/** A daily quota is the longest honest wait. */
const LONGEST_ASKED_REST_MS = 86_400_000;
const SHORTEST_REST_MS = 1000;
/** How long after its end a rest still makes the next one longer. */
const MEMORY_MS = 86_400_000;

interface Rest {
  until: number;
  lengthMs: number;
  reason: string;
}

function inWords(ms: number): string {
  const seconds = Math.ceil(ms / 1000);
  if (seconds < 120) return `${seconds} s`;
  return seconds < 7200 ? `${Math.ceil(seconds / 60)} min` : `${Math.round(seconds / 3600)} h`;
}

export const resting = (message: string): Reply => ({ status: 'resting', hits: [], message });

export interface Health {
  /** The reply of an engine that is resting now. */
  rest(): Promise<Reply | undefined>;
  /** Runs `ask` unless the engine rests, and learns from the reply. The first request after a rest goes alone. */
  attempt(timeoutMs: number, ask: () => Promise<Reply>): Promise<Reply>;
}

export function createHealth(notes: Notes, id: string, firstRestMs: number): Health {
  const restKey = `rest:${id}`;
  const trialKey = `trial:${id}`;
  const read = async (): Promise<Rest | undefined> => JSON.parse((await notes.get(restKey)) ?? 'null') ?? undefined;
  const replyDuring = (rest: Rest | undefined): Reply | undefined =>
    rest && rest.until > Date.now()
      ? resting(`${rest.reason}, and is asked again in ${inWords(rest.until - Date.now())}.`)
      : undefined;

  async function begin(lengthMs: number, reason: string, rememberMs: number): Promise<void> {
    const until = Date.now() + lengthMs;
    // Requests that were out together are refused together, and the longest rest stands.
    if (((await read())?.until ?? 0) >= until) return;
    await notes.set(restKey, JSON.stringify({ until, lengthMs, reason }), lengthMs + rememberMs);
  }

  async function learn(reply: Reply, before: Rest | undefined): Promise<void> {
    const asked = reply.backoffMs === undefined ? undefined : Math.min(reply.backoffMs, LONGEST_ASKED_REST_MS);
    if (reply.status === 'blocked') {
      const doubled = Math.min(2 * (before?.lengthMs ?? 0), LONGEST_OWN_REST_MS);
      const least = asked === undefined ? firstRestMs : Math.max(asked, SHORTEST_REST_MS);
      return begin(Math.max(doubled, least), 'It refused a request', MEMORY_MS);
    }
    if (asked) return begin(asked, 'It asked for a pause', 0);
    if (before && ['ok', 'empty', 'off-topic'].includes(reply.status)) await notes.delete(restKey);
  }

  return {
    rest: async () => replyDuring(await read()),
    async attempt(timeoutMs, ask) {
      const before = await read();
      const refusal = replyDuring(before);
      if (refusal) return refusal;
      if (before && !(await notes.claim(trialKey, timeoutMs)))
        return resting('It refused a request, and another search is trying it again.');
      const reply = await ask();
      await learn(reply, before);
      if (before) await notes.delete(trialKey);
      return reply;
    },
  };
}
