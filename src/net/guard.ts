import type { LookupAddress } from 'node:dns';
import { lookup } from 'node:dns/promises';
import type { LookupFunction } from 'node:net';
import ipaddr from 'ipaddr.js';
import { failure } from '../model/failure.js';
import { NetError } from './errors.js';

/** Says whether a URL may lead to an address that is not public. */
export type AllowPrivate = (url: URL, address: string) => boolean;

const bareHost = (url: URL): string => url.hostname.replace(/^\[|\]$/g, '');

/** False for private, loopback, link-local, multicast and reserved addresses, also as IPv6 (`::ffff:10.0.0.1`). */
export const isPublicAddress = (address: string): boolean => ipaddr.process(address).range() === 'unicast';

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

/**
 * Resolves the URL's host and refuses it unless every address is public or allowed. The look-up that it returns
 * gives those same addresses, so the name cannot change its answer between the check and the connection.
 */
export async function checkedLookup(url: URL, allowPrivate: AllowPrivate): Promise<LookupFunction> {
  const addresses = await lookup(bareHost(url), { all: true });
  if (addresses.some(({ address }) => !isPublicAddress(address) && !allowPrivate(url, address))) {
    throw new NetError(failure('private_address', { host: url.hostname }));
  }
  const first = addresses[0] as LookupAddress;
  return (_host, options, callback) =>
    process.nextTick(() => (options.all ? callback(null, addresses) : callback(null, first.address, first.family)));
}
