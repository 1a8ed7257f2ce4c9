import { isIP } from 'node:net';
import { z } from 'zod';
import { siteName } from './sites.js';
import { secret, webUrl } from './values.js';

const basePath = z
  .string()
  .regex(/^\/?([\w~-][\w.~-]*(\/|$))*$/, 'must be a path such as /find/')
  .transform((path) => `/${path}/`.replace(/\/+/g, '/'));

const origin = z.union([z.literal('*'), webUrl.transform((url) => new URL(url).origin)], {
  error: 'must be "*" or an origin such as https://app.example',
});

function isAddressOrRange(entry: string): boolean {
  const [, address = '', bits] = entry.match(/^([^/]+)(?:\/([1-9]\d*))?$/) ?? [];
  return isIP(address) !== 0 && Number(bits ?? 0) <= (isIP(address) === 4 ? 32 : 128);
}

const proxyAddress = z
  .string()
  .refine((entry) => entry === 'loopback' || isAddressOrRange(entry), 'must be an address, a range or "loopback"');

export const serverSchema = z
  .strictObject({
    host: z.string().min(1).default('127.0.0.1'),
    port: z.int().min(0).max(65_535).default(8080),
    /** Always starts and ends with a slash. */
    basePath: basePath.default('/'),
    workers: z.int().min(1).max(256).default(1),
    apiKeys: z.array(secret).default([]),
    /** The pages ask for one of `apiKeys` too. */
    protectPages: z.boolean().default(false),
    allowedHosts: z.array(siteName).default([]),
    corsOrigins: z.array(origin).default([]),
    trustedProxies: z.array(proxyAddress).default([]),
    /** For each client; 0 is no limit. */
    searchesPerMinute: z.int().min(0).default(0),
    /** Searches running at once in one process, past which the answer is 503. A burst this large takes half a deadline. */
    maxSearches: z.int().min(1).default(128),
    logLevel: z.enum(['silent', 'error', 'warn', 'info']).default('info'),
    logQueries: z.boolean().default(false),
  })
  .refine(({ protectPages, apiKeys }) => !protectPages || apiKeys.length > 0, {
    path: ['protectPages'],
    message: 'is of no use without server.apiKeys',
  });
