import { NetError, type NetErrorKind } from '../../net/errors.js';
import { retryAfterMs } from '../../net/retry-after.js';
import type { NetResponse } from '../../net/types.js';

/** A failure that may pass. */
export interface Trouble {
  reason: string;
  /** How often a URL is tried in all. */
  tries: number;
  /** Whether it is the host, and not one page, that needs a rest. */
  backOff: boolean;
  /** The rest that it asks for. */
  retryAfterMs?: number;
  /** The request never left this machine's proxy, so another machine may do better. */
  proxyIsDown?: boolean;
}

/** "Come back later" is worth the most tries; a timeout has cost too much to repeat. */
const TRIES = { busy: 4, connection: 3, serverError: 2, timeout: 1 };
const BUSY_STATUSES = new Set([408, 429, 502, 503, 504]);
const TRIES_BY_ERROR: Partial<Record<NetErrorKind, number>> = {
  unreachable: TRIES.connection,
  broken: TRIES.connection,
  timeout: TRIES.timeout,
};

export function troubleOf(answer: NetResponse | NetError): Trouble | undefined {
  if (answer instanceof NetError) {
    const tries = TRIES_BY_ERROR[answer.kind];
    const proxyIsDown = answer.failure.reason === 'unreachable' && !answer.failure.params.host;
    return tries ? { reason: answer.message, tries, backOff: true, proxyIsDown } : undefined;
  }
  const reason = `HTTP ${answer.status}`;
  if (BUSY_STATUSES.has(answer.status))
    return { reason, tries: TRIES.busy, backOff: true, retryAfterMs: retryAfterMs(answer.headers) };
  return answer.status >= 500 ? { reason, tries: TRIES.serverError, backOff: false } : undefined;
}

/** For `catch`: makes a NetError a value, and lets any other error go on. */
export function asNetError(error: unknown): NetError {
  if (error instanceof NetError) return error;
  throw error;
}
