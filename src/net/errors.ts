export type NetErrorKind = 'timeout' | 'unreachable' | 'broken' | 'too-large' | 'redirect' | 'refused-address';

/** A request that gave no response. The message names at most a host, since a URL may hold a query or a key. */
export class NetError extends Error {
  override readonly name = 'NetError';
  readonly kind: NetErrorKind;

  constructor(kind: NetErrorKind, message: string) {
    super(message);
    this.kind = kind;
  }
}

const UNREACHABLE: Record<string, string> = {
  ENOTFOUND: 'its name was not found',
  EAI_AGAIN: 'its name could not be looked up',
  ECONNREFUSED: 'the connection was refused',
  ENETUNREACH: 'the network is unreachable',
  EHOSTUNREACH: 'there is no route to it',
  ETIMEDOUT: 'it did not accept the connection',
};

/** How the agent for HTTPS reports a proxy's answer to CONNECT. */
const REFUSED_TUNNEL = /^Bad response: (\d+)$/;

export const timedOut = (): NetError => new NetError('timeout', 'no full answer in time');

export const proxyRefusal = (status: number | string): NetError =>
  new NetError('unreachable', `the proxy refused to pass the request on (HTTP ${status})`);

/** `peer` is the host, or the proxy where there is one. */
export function toNetError(error: unknown, peer: string): NetError {
  if (error instanceof NetError) return error;
  const { code = '', message } = error as NodeJS.ErrnoException;
  const tunnelStatus = REFUSED_TUNNEL.exec(message)?.[1];
  if (tunnelStatus) return proxyRefusal(tunnelStatus);
  if (UNREACHABLE[code]) return new NetError('unreachable', `cannot reach ${peer}: ${UNREACHABLE[code]}`);
  if (code === 'ECONNRESET' || code === 'EPIPE') return new NetError('broken', `${peer} reset the connection`);
  return new NetError('broken', `the exchange with ${peer} failed: ${message.split('\n')[0]}`);
}
