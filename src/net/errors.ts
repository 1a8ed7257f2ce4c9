import { type Failure, FailureError, failure, type NetworkCause, type Reason } from '../model/failure.js';

export type NetErrorKind = 'timeout' | 'unreachable' | 'broken' | 'too-large' | 'redirect' | 'refused-address';

const KINDS: Partial<Record<Reason, NetErrorKind>> = {
  timeout: 'timeout',
  unreachable: 'unreachable',
  proxy_refused: 'unreachable',
  too_large: 'too-large',
  redirect_loop: 'redirect',
  not_web_address: 'refused-address',
  private_address: 'refused-address',
};

/** A request that gave no response. Its failure names at most a host, since a URL may hold a query or a key. */
export class NetError extends FailureError {
  override readonly name = 'NetError';
  /** The family of its reason, by which callers decide whether to try again. */
  readonly kind: NetErrorKind;

  constructor(failed: Failure, { kind, message }: { kind?: NetErrorKind; message?: string } = {}) {
    super(failed);
    this.kind = kind ?? KINDS[failed.reason] ?? 'broken';
    if (message) this.message = message;
  }
}

const UNREACHABLE: Record<string, NetworkCause> = {
  ENOTFOUND: 'unknown_name',
  EAI_AGAIN: 'no_lookup',
  ECONNREFUSED: 'refused',
  ENETUNREACH: 'no_network',
  EHOSTUNREACH: 'no_route',
  ETIMEDOUT: 'not_accepted',
};

/** How the agent for HTTPS reports a proxy's answer to CONNECT. */
const REFUSED_TUNNEL = /^Bad response: (\d+)$/;

export const timedOut = (): NetError => new NetError(failure('timeout'));
export const proxyRefusal = (status: number): NetError => new NetError(failure('proxy_refused', { status }));

/** Without a `host`, the other side was the proxy. */
export function toNetError(error: unknown, host?: string): NetError {
  if (error instanceof NetError) return error;
  // got wraps what an agent reports.
  if (error instanceof Error && error.cause instanceof NetError) return error.cause;
  const { code = '', message } = error as NodeJS.ErrnoException;
  const tunnelStatus = REFUSED_TUNNEL.exec(message)?.[1];
  if (tunnelStatus) return proxyRefusal(Number(tunnelStatus));
  if (UNREACHABLE[code]) return new NetError(failure('unreachable', { host, cause: UNREACHABLE[code] }));
  if (code === 'ECONNRESET' || code === 'EPIPE') return new NetError(failure('connection_reset', { host }));
  return new NetError(failure('exchange_failed', { host, detail: message.split('\n')[0] ?? '' }));
}
