import { failedReply, type Reply } from '../../engines/member.js';
import { type Failure, failure, type Reason } from '../../model/failure.js';
import type { Notes } from '../../state/types.js';
import { isUnreachable } from './link.js';

/** SearXNG's rest after a CAPTCHA. Doubling stops here, but an engine may ask for more. */
const LONGEST_OWN_REST_MS = 3_600_000;
/** An outage is nobody's wish to be left alone, so its end is noticed sooner. */
const LONGEST_FAILURE_REST_MS = 600_000;
/** A connection that fails at once costs nothing, and is most often this machine's network: back any moment. */
const UNREACHABLE_REST_MS = 15_000;
/** A daily quota is the longest honest wait. */
const LONGEST_ASKED_REST_MS = 86_400_000;
const SHORTEST_REST_MS = 1000;
/** How long after its end a rest still makes the next one longer. */
const MEMORY_MS = 86_400_000;
/** Failures further apart than this are not one outage. */
const FAILURE_MEMORY_MS = 3_600_000;
/** One failure is chance. A timeout costs its search the whole deadline, so fewer of those are borne. */
const FAILURES_TO_REST = { timeout: 2, error: 3 };

/** One query can cause these, or their own words are the help that the operator needs. */
const NO_OUTAGE: readonly Reason[] = [
  'bad_query',
  'paid_query',
  'page_needs_key',
  'bad_key',
  'json_refused',
  'upstream_failed',
  'api_error',
];
/** arXiv throttles with 406. The other statuses below 500 are about the request. */
const OUTAGE_STATUSES = [406, 408];

const REASON_FOR = { refused: 'rest_after_refusal', asked: 'pause_asked', failed: 'rest_after_failures' } as const;

/** An engine's recent trouble. */
interface Rest {
  /** In the past while its failures are only being counted. */
  until: number;
  lengthMs: number;
  /** It answered, and asked for this pause. */
  asked?: boolean;
  /** Failures in a row, where those are the trouble and no refusal. */
  failures?: number;
}

export interface Health {
  /** The reply of an engine that is resting now. */
  rest(): Promise<Reply | undefined>;
  /**
   * Runs `ask` unless the engine rests, and learns from the reply. The first request after a rest goes alone.
   * `hadItsTime` says afterwards whether a timeout was the engine's fault.
   */
  attempt(timeoutMs: number, ask: () => Promise<Reply>, hadItsTime?: () => boolean): Promise<Reply>;
  /** Ends a rest that only failures caused. */
  forgiveFailures(): Promise<void>;
}

function isOutage(failed: Failure | undefined): boolean {
  if (failed?.reason === 'http_error')
    return failed.params.status >= 500 || OUTAGE_STATUSES.includes(failed.params.status);
  return failed !== undefined && !NO_OUTAGE.includes(failed.reason);
}

function replyDuring(rest: Rest | undefined): Reply | undefined {
  if (!rest || rest.until <= Date.now()) return undefined;
  const reason = REASON_FOR[rest.asked ? 'asked' : rest.failures ? 'failed' : 'refused'];
  return failedReply('resting', failure(reason, { waitMs: rest.until - Date.now() }));
}

export function createHealth(notes: Notes, id: string, firstRestMs: number): Health {
  const restKey = `rest:${id}`;
  const trialKey = `trial:${id}`;
  const read = async (): Promise<Rest | undefined> => JSON.parse((await notes.get(restKey)) ?? 'null') ?? undefined;

  async function begin(rest: Omit<Rest, 'until'>, memoryMs: number): Promise<void> {
    const until = rest.lengthMs > 0 ? Date.now() + rest.lengthMs : 0;
    // Requests that were out together are refused together, and the longest rest stands.
    if (((await read())?.until ?? 0) > Math.max(until, Date.now())) return;
    await notes.set(restKey, JSON.stringify({ ...rest, until }), rest.lengthMs + memoryMs);
  }

  function afterRefusal(asked: number | undefined, before: Rest | undefined): Promise<void> {
    const least = asked === undefined ? firstRestMs : Math.max(asked, SHORTEST_REST_MS);
    const doubled = Math.min(2 * (before?.failures ? 0 : (before?.lengthMs ?? 0)), LONGEST_OWN_REST_MS);
    return begin({ lengthMs: Math.max(doubled, least) }, MEMORY_MS);
  }

  /** Counts on from what stood before the request, so that those which were out together count once. */
  async function afterFailure(reply: Reply, limit: number, atStart: Rest | undefined): Promise<void> {
    // An answer to another request meanwhile has ended the row.
    const before = atStart && (await read()) ? atStart : undefined;
    const failures = (before?.failures ?? 0) + 1;
    const longest = isUnreachable(reply.failure) ? UNREACHABLE_REST_MS : LONGEST_FAILURE_REST_MS;
    const lengthMs = failures < limit ? 0 : Math.min(Math.max(2 * (before?.lengthMs ?? 0), firstRestMs), longest);
    return begin({ lengthMs, failures }, FAILURE_MEMORY_MS);
  }

  async function learn(reply: Reply, before: Rest | undefined, hadItsTime: () => boolean): Promise<void> {
    const { status, backoffMs } = reply;
    const asked = backoffMs === undefined ? undefined : Math.min(backoffMs, LONGEST_ASKED_REST_MS);
    if (status === 'blocked') return afterRefusal(asked, before);
    if (asked) return begin({ lengthMs: asked, asked: true }, 0);
    if (status === 'timeout' || status === 'error') {
      const counts = status === 'timeout' ? hadItsTime() : isOutage(reply.failure);
      return counts ? afterFailure(reply, FAILURES_TO_REST[status], before) : undefined;
    }
    // Another request may have begun a rest meanwhile.
    if (before && status !== 'resting' && !replyDuring(await read())) await notes.delete(restKey);
  }

  return {
    rest: async () => replyDuring(await read()),
    async attempt(timeoutMs, ask, hadItsTime = () => true) {
      const before = await read();
      const refusal = replyDuring(before);
      if (refusal) return refusal;
      const isTrial = before !== undefined && before.lengthMs > 0;
      if (isTrial && !(await notes.claim(trialKey, timeoutMs))) return failedReply('resting', failure('being_retried'));
      const reply = await ask();
      await learn(reply, before, hadItsTime);
      if (isTrial) await notes.delete(trialKey);
      return reply;
    },
    async forgiveFailures() {
      if ((await read())?.failures) await notes.delete(restKey);
    },
  };
}
