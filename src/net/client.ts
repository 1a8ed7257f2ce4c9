import type { LookupFunction } from 'node:net';
import baseGot, { type OptionsInit } from 'got';
import { failure } from '../model/failure.js';
import { createAgents } from './agents.js';
import { cookieHeader } from './cookies.js';
import { ACCEPT_ENCODING } from './decompress.js';
import { NetError, proxyRefusal, timedOut, toNetError } from './errors.js';
import { exchange, type Running } from './exchange.js';
import { type AllowPrivate, checkedLookup, checkForProxy, checkName } from './guard.js';
import { isWebUrl, redirected, redirectTarget } from './redirect.js';
import { resolvesRemotely } from './socks.js';
import type { Client, NetRequest, NetResponse } from './types.js';

/** Yahoo sets its cookies in four redirects, the longest chain of any engine. */
const MAX_REDIRECTS = 8;
const PROXY_WANTS_LOGIN = 407;
/** Real sites pass Node's 16 KB with their cookies and security policies. Chromium takes this much. */
const MAX_HEADER_BYTES = 256 * 1024;

function headersOf(request: NetRequest): Record<string, string> {
  const cookie = cookieHeader(request);
  return { 'user-agent': 'Onefold', ...request.headers, 'accept-encoding': ACCEPT_ENCODING, ...(cookie && { cookie }) };
}

function bodyOf({ form, json }: NetRequest): OptionsInit {
  if (form) return { method: 'POST', form };
  return json === undefined ? {} : { method: 'POST', json };
}

/** Applies the guard. Where this machine looks the host up for the connection, gives the look-up that must be used. */
async function guarded(
  url: URL,
  allowPrivate: AllowPrivate,
  proxy: URL | undefined,
): Promise<LookupFunction | undefined> {
  if (!proxy || proxy.protocol === 'socks5:') return checkedLookup(url, allowPrivate, proxy !== undefined);
  // A look-up here would tell the local network what a user of Tor reads.
  if (resolvesRemotely(proxy)) checkName(url, allowPrivate);
  else await checkForProxy(url, allowPrivate);
  return undefined;
}

/** The one way out to the network. Redirects are followed here, so that each hop passes the guard and the jar. */
export function createClient({ proxy: proxyAddress }: { proxy?: string } = {}): Client {
  const proxy = proxyAddress ? new URL(proxyAddress) : undefined;
  const agent = createAgents(proxy);
  const got = baseGot.extend({
    agent,
    followRedirect: false,
    throwHttpErrors: false,
    retry: { limit: 0 },
    decompress: false,
    maxHeaderSize: MAX_HEADER_BYTES,
  });

  const aborts = new Set<() => void>();

  async function hop(request: NetRequest, running: Running, isOver: () => boolean): Promise<NetResponse> {
    const url = URL.parse(request.url);
    if (!url || !isWebUrl(url)) throw new NetError(failure('not_web_address'));
    const options: OptionsInit = { headers: headersOf(request), ...bodyOf(request) };
    if (request.guard) {
      const lookup = await guarded(url, request.guard, proxy).catch((error) => {
        throw toNetError(error, url.host);
      });
      if (lookup) options.dnsLookup = lookup as OptionsInit['dnsLookup'];
    }
    if (isOver()) throw timedOut();
    const response = await exchange(got, url, options, request, running).catch((error) => {
      throw toNetError(error, proxy ? undefined : url.host);
    });
    if (proxy && response.status === PROXY_WANTS_LOGIN) throw proxyRefusal(response.status);
    request.jar?.keep(response);
    return response;
  }

  async function follow(first: NetRequest, running: Running, isOver: () => boolean): Promise<NetResponse> {
    let request = first;
    for (let hops = 0; hops <= MAX_REDIRECTS; hops++) {
      const response = await hop(request, running, isOver);
      const target = redirectTarget(response);
      if (!target || request.follow?.(target) === false) return response;
      request = redirected(request, response.status, request.reroute?.(target) ?? target);
    }
    throw new NetError(failure('redirect_loop', { limit: MAX_REDIRECTS }));
  }

  function fetch(request: NetRequest): Promise<NetResponse> {
    if (request.signal?.aborted) return Promise.reject(timedOut());
    return new Promise((resolve, reject) => {
      const running: Running = {};
      let over = false;
      const release = () => {
        clearTimeout(timer);
        aborts.delete(abort);
        request.signal?.removeEventListener('abort', abort);
      };
      const abort = () => {
        over = true;
        release();
        reject(timedOut());
        running.stop?.();
      };
      const timer = setTimeout(abort, request.timeoutMs);
      aborts.add(abort);
      request.signal?.addEventListener('abort', abort);
      follow(request, running, () => over)
        .finally(release)
        .then(resolve, reject);
    });
  }

  return {
    fetch,
    close() {
      for (const abort of aborts) abort();
      agent.http.destroy();
      agent.https.destroy();
    },
  };
}
