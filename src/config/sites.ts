import { z } from 'zod';
import { hostName } from '../text/host.js';

export const siteName = z.string().transform((text, context) => {
  const host = hostName(text);
  if (!host) context.addIssue({ code: 'custom', message: 'must be a host name such as docs.example, without a path' });
  return host ?? '';
});

const names = z.array(siteName).default([]);

export const sitesSchema = z.strictObject({ block: names, lower: names, raise: names });

export const bangsSchema = z
  .record(
    z.string().regex(/^[\p{L}\p{N}][\p{L}\p{N}._-]{0,39}$/u),
    z
      .string()
      .regex(/^https?:\/\/[^\s/?#{}]+[/?#]\S*\{query\}\S*$/i, 'must be a web address with {query} after its host'),
    { error: ({ code }) => (code === 'invalid_key' ? 'must be one word, without the "!"' : undefined) },
  )
  .transform((bangs) => new Map(Object.entries(bangs).map(([name, url]) => [name.toLowerCase(), url])));
