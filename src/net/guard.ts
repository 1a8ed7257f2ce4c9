import type { LookupAddress } from 'node:dns';
import { lookup } from 'node:dns/promises';
import { isIP, type LookupFunction } from 'node:net';
import ipaddr from 'ipaddr.js';
import { failure } from '../model/failure.js';
import { NetError } from './errors.js';

/** Says whether a URL may lead to an address that is not public. */
export type AllowPrivate = (url: URL, address: string) => boolean;

export const bareHost = (url: URL): string => url.hostname.replace(/^\[|\]$/g, '');

/** Clash and sing-box answer every name from these ranges, and put the name back when the connection comes. */
const STAND_IN_RANGES = ['198.18.0.0/15', 'fc00::/18'];
/** Names that only a local network can answer: single labels, and the suffixes that are reserved or customary for it. */
const LOCAL_NAME = /^[^.]*\.?$|\.(localhost|localdomain|local|internal|intranet|lan|home|corp|home\.arpa)\.?$/;

/** Stands for the address of a name that is not looked up. It lies in no range that would be allowed by chance. */
const UNKNOWN_ADDRESS = '0.0.0.0';

/** False for private, loopback, link-local, multicast and reserved addresses, also as IPv6 (`::ffff:10.0.0.1`). */
export function isPublicAddress(address: string): boolean {
  const parsed = ipaddr.process(address);
  // On a network with NAT64, every IPv4 site has such an address, which ends in its real one.
  const real = parsed.range() === 'rfc6052' ? ipaddr.fromByteArray(parsed.toByteArray().slice(-4)) : parsed;
  return real.range() === 'unicast';
}

/** Allows host names, addresses and ranges such as `10.0.0.0/8`. */
export function allowList(entries: readonly string[]): AllowPrivate {
  const names = new Set(entries.map((entry) => entry.toLowerCase()));
  const ranges = entries.filter((entry) => ipaddr.isValidCIDR(entry)).map((entry) => ipaddr.parseCIDR(entry));
  return (url, address) => {
    const parsed = ipaddr.process(address);
    const inRange = ranges.some((range) => range[0].kind() === parsed.kind() && parsed.match(range));
    return inRange || names.has(bareHost(url)) || names.has(address);
  };
}

const isStandIn = allowList(STAND_IN_RANGES);
const refusal = (url: URL) => new NetError(failure('private_address', { host: url.hostname }));

/** What can be refused without a look-up: addresses that are not public, and local names. */
export function checkName(url: URL, allowPrivate: AllowPrivate): void {
  const host = bareHost(url);
  const isPublic = isIP(host) ? isPublicAddress(host) : !LOCAL_NAME.test(host);
  if (!isPublic && !allowPrivate(url, isIP(host) ? host : UNKNOWN_ADDRESS)) throw refusal(url);
}

/**
 * Resolves the URL's host and refuses it unless every address is public or allowed. The look-up that it returns
 * gives those same addresses, so the name cannot change its answer between the check and the connection.
 */
export async function checkedLookup(url: URL, allowPrivate: AllowPrivate, hasProxy = false): Promise<LookupFunction> {
  const addresses = await lookup(bareHost(url), { all: true });
  const mayStandIn = hasProxy && !isIP(bareHost(url)) && !LOCAL_NAME.test(url.hostname);
  const isAllowed = ({ address }: LookupAddress) =>
    isPublicAddress(address) || allowPrivate(url, address) || (mayStandIn && isStandIn(url, address));
  if (!addresses.every(isAllowed)) throw refusal(url);
  const first = addresses[0] as LookupAddress;
  return (_host, options, callback) =>
    process.nextTick(() => (options.all ? callback(null, addresses) : callback(null, first.address, first.family)));
}

/** For a proxy that looks the name up again. Where only the proxy can look names up, the name alone is judged. */
export async function checkForProxy(url: URL, allowPrivate: AllowPrivate): Promise<void> {
  await checkedLookup(url, allowPrivate, true).catch((error) => {
    if (error instanceof NetError) throw error;
    checkName(url, allowPrivate);
  });
}
