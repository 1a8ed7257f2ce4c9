import { failedReply, type Reply } from '../../engines/member.js';
import { failure } from '../../model/failure.js';
import type { Notes } from '../../state/types.js';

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
  /** The engine answered, and asked for this pause. */
  asked?: boolean;
}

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
      ? failedReply(
          'resting',
          failure(rest.asked ? 'pause_asked' : 'rest_after_refusal', { waitMs: rest.until - Date.now() }),
        )
      : undefined;

  async function begin(lengthMs: number, asked: boolean): Promise<void> {
    const until = Date.now() + lengthMs;
    // Requests that were out together are refused together, and the longest rest stands.
    if (((await read())?.until ?? 0) >= until) return;
    await notes.set(restKey, JSON.stringify({ until, lengthMs, asked }), lengthMs + (asked ? 0 : MEMORY_MS));
  }

  async function learn(reply: Reply, before: Rest | undefined): Promise<void> {
    const asked = reply.backoffMs === undefined ? undefined : Math.min(reply.backoffMs, LONGEST_ASKED_REST_MS);
    if (reply.status === 'blocked') {
      const doubled = Math.min(2 * (before?.lengthMs ?? 0), LONGEST_OWN_REST_MS);
      const least = asked === undefined ? firstRestMs : Math.max(asked, SHORTEST_REST_MS);
      return begin(Math.max(doubled, least), false);
    }
    if (asked) return begin(asked, true);
    if (before && ['ok', 'empty', 'off-topic'].includes(reply.status)) await notes.delete(restKey);
  }

  return {
    rest: async () => replyDuring(await read()),
    async attempt(timeoutMs, ask) {
      const before = await read();
      const refusal = replyDuring(before);
      if (refusal) return refusal;
      if (before && !(await notes.claim(trialKey, timeoutMs))) return failedReply('resting', failure('being_retried'));
      const reply = await ask();
      await learn(reply, before);
      if (before) await notes.delete(trialKey);
      return reply;
    },
  };
}
