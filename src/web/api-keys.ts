import { hash } from 'node:crypto';
import type { Request } from 'express';
import { HttpError } from './http-error.js';

/** Comparing digests leaks nothing about a key through timing. */
const digestOf = (key: string): string => hash('sha256', key);

/** Tools differ in where they can put a key: a header of its own, a bearer token, or Basic's password. */
function keysIn(request: Request): string[] {
  const [, scheme = '', value = ''] = request.get('authorization')?.match(/^(\w+) +(\S+)$/) ?? [];
  const password = () =>
    Buffer.from(value, 'base64')
      .toString()
      .replace(/^[^:]*:/, '');
  return [request.get('x-api-key') ?? '', scheme.toLowerCase() === 'basic' ? password() : value];
}

/** `Basic` makes a browser ask its reader for the key. */
export type RequireKey = (request: Request, scheme?: 'Bearer' | 'Basic') => void;

/** Gives a check that refuses a request without one of the keys. With no keys, all may pass. */
export function keyCheck(keys: readonly string[]): RequireKey {
  const digests = new Set(keys.map(digestOf));
  return (request, scheme = 'Bearer') => {
    if (digests.size === 0 || keysIn(request).some((key) => digests.has(digestOf(key)))) return;
    const [how, challenge] =
      scheme === 'Basic'
        ? ['as the password, with any user name', 'Basic realm="Onefold", charset="UTF-8"']
        : ['as X-API-Key or as a bearer token', scheme];
    throw new HttpError(401, 'unauthorized', `send a valid API key, ${how}`, { 'WWW-Authenticate': challenge });
  };
}
