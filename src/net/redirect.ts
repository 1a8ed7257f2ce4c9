import { failure } from '../model/failure.js';
import { NetError } from './errors.js';
import type { NetRequest, NetResponse } from './types.js';

const REDIRECTS = new Set([301, 302, 303, 307, 308]);
const KEEPS_BODY = new Set([307, 308]);
const HARMLESS_HEADER = /^(user-agent|accept|accept-language|sec-fetch-\w+)$/i;

export const isWebUrl = (url: URL): boolean => url.protocol === 'http:' || url.protocol === 'https:';

/** Where a response redirects to, if it does. */
export function redirectTarget({
  status,
  headers,
  url,
}: Pick<NetResponse, 'status' | 'headers' | 'url'>): URL | undefined {
  if (!REDIRECTS.has(status) || !headers.location) return undefined;
  // Node reads headers as Latin-1, and servers put raw UTF-8 there.
  const target = URL.parse(Buffer.from(headers.location, 'latin1').toString(), url);
  if (target && isWebUrl(target)) return target;
  throw new NetError(failure('not_web_address', { redirected: true }), { kind: 'redirect' });
}

/** The request that a browser would make next. */
export function redirected(request: NetRequest, status: number, target: URL): NetRequest {
  const next = { ...request, url: target.href };
  if (!KEEPS_BODY.has(status)) Object.assign(next, { form: undefined, json: undefined });
  if (new URL(request.url).origin === target.origin) return next;
  const headers = Object.entries(request.headers ?? {}).filter(([name]) => HARMLESS_HEADER.test(name));
  return { ...next, headers: Object.fromEntries(headers) };
}
