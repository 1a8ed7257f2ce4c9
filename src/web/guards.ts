// What keeps another site from using a visitor's browser against this server.
import type { Request, RequestHandler } from 'express';
import ipaddr from 'ipaddr.js';
import { parse } from 'tldts';
import type { Config } from '../config/schema.js';
import { HttpError } from './http-error.js';

type Server = Config['server'];

/** What a browser says it accepts for a picture, a film or a style sheet. It sends no Sec-Fetch-* over plain HTTP. */
const FOR_A_PAGE_PART = /^(image\/|video\/|audio\/|text\/css)/;

export const isLoopback = (host: string): boolean =>
  host === 'localhost' || (ipaddr.isValid(host) && ipaddr.process(host).range() === 'loopback');

/**
 * A stranger's page can point its own name at 127.0.0.1 and then read this server as its own. Its requests carry a
 * name that anyone can register, and this server's port. A reverse proxy passes on a port of its own.
 */
export function knownHostsOnly({ host, allowedHosts }: Server): RequestHandler {
  const isChecked = isLoopback(host) || allowedHosts.length > 0;
  return ({ headers, socket }, _response, next) => {
    const [, name = '', port = '80'] = headers.host?.toLowerCase().match(/^(.*?)\.?(?::(\d+))?$/) ?? [];
    if (!isChecked || Number(port) !== socket.localPort || allowedHosts.includes(name)) return next();
    const { isIcann, isIp } = parse(name, { validateHostname: false });
    if (isIp || !isIcann || !name.includes('.') || name.endsWith('.home.arpa')) return next();
    throw new HttpError(403, 'unknown_host', 'this server does not answer to that name; add it to server.allowedHosts');
  };
}

function isOwnOrigin(request: Request, origin: string, { allowedHosts }: Server): boolean {
  const url = URL.parse(origin);
  if (!url) return false;
  // No page can make a browser send X-Forwarded-Host without a preflight, so it needs no trusted proxy here.
  const hosts = [request.get('host'), request.get('x-forwarded-host')?.split(',')[0]?.trim()];
  return allowedHosts.includes(url.hostname) || hosts.some((host) => host === url.host || host === url.hostname);
}

/** Whether a browser made this request for a page of another origin. */
export function isFromElsewhere(request: Request, server: Server): boolean {
  const [site, origin] = [request.get('sec-fetch-site'), request.get('origin')];
  if (site) return site !== 'same-origin' && site !== 'none';
  return origin !== undefined && !isOwnOrigin(request, origin, server);
}

export const isInvited = (request: Request, { corsOrigins }: Server): boolean =>
  request.get('origin') !== undefined && corsOrigins.some((one) => one === '*' || one === request.get('origin'));

/** Another site's form could else turn on suggestions or the reading of pages for a visitor. */
export const ownFormsOnly =
  (server: Server): RequestHandler =>
  (request, _response, next) => {
    if (request.method !== 'POST' || request.path === '/search' || !isFromElsewhere(request, server)) return next();
    throw new HttpError(403, 'cross_site', 'preferences can be changed only from their own page');
  };

/** A link or a form on any site may start a search, since the visitor then sees it. Nothing unseen may spend a quota. */
export function refuseUnseenSearch(request: Request, server: Server): void {
  const {
    accept = '',
    'sec-fetch-dest': destination,
    'sec-fetch-site': site,
    'sec-purpose': purpose,
  } = request.headers;
  const isPagePart = destination ? destination !== 'document' && destination !== 'empty' : FOR_A_PAGE_PART.test(accept);
  const isUnseen = site !== undefined && (destination !== 'document' || purpose !== undefined);
  if (isPagePart || (isUnseen && isFromElsewhere(request, server) && !isInvited(request, server))) {
    throw new HttpError(403, 'cross_site', 'a search cannot be started from within the page of another site');
  }
}

/** Link checkers and previews ask with HEAD, and nobody reads the list. */
export const headWithoutSearch: RequestHandler = (_request, response) => void response.end();
