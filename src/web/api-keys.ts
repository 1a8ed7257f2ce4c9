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

/** Gives a check that refuses a request without one of the keys. With no keys, all may pass. */
export function keyCheck(keys: readonly string[]): (request: Request) => void {
  const digests = new Set(keys.map(digestOf));
  return (request) => {
    if (digests.size === 0 || keysIn(request).some((key) => digests.has(digestOf(key)))) return;
    throw new HttpError(401, 'unauthorized', 'send a valid API key, as X-API-Key or as a bearer token', {
      'WWW-Authenticate': 'Bearer',
    });
  };
}
