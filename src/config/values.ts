import { z } from 'zod';

const STRAY_PERCENT_IN_LOGIN = /^[^/]*\/\/[^/]*%(?![\da-f]{2})[^/]*@/i;

/** An address in `scheme` or in its secure form. */
export const addressIn = (scheme: string) =>
  z
    .url({
      protocol: new RegExp(`^${scheme}s?$`),
      error: `must be an address that starts with ${scheme}:// or ${scheme}s://, with any / ? # in a password percent-encoded`,
    })
    .refine((url) => !STRAY_PERCENT_IN_LOGIN.test(url), 'must have %25 for a % in its user name or password');

export const webUrl = addressIn('http');

/** Timers take no more than this. */
export const milliseconds = z.int().max(2 ** 31 - 1);

/** It goes into a header or a URL, so a pasted line break or space would break every request. */
export const secret = z
  .string()
  .trim()
  .regex(/^[^\s\p{Cc}]+$/u, 'must be one word, without spaces or line breaks');

export const proxyUrl = z
  .url({
    protocol: /^(https?|socks5h?)$/,
    error:
      'must be an address that starts with http://, https://, socks5:// or socks5h://, with any / ? # in a password percent-encoded',
  })
  .refine((url) => !STRAY_PERCENT_IN_LOGIN.test(url), 'must have %25 for a % in its user name or password');

/** It goes into a user agent. */
export const contact = z.string().regex(/^[ -~]+$/, 'must be printable ASCII, such as a web or mail address');
