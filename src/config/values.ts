import { z } from 'zod';

export const webUrl = z.url({ protocol: /^https?$/, error: 'must be an address that starts with http:// or https://' });

/** Timers take no more than this. */
export const milliseconds = z.int().max(2 ** 31 - 1);

/** It goes into a header or a URL, so a pasted line break or space would break every request. */
export const secret = z
  .string()
  .trim()
  .regex(/^[!-~]+$/, 'must be printable ASCII without spaces');
