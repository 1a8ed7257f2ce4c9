import type { IncomingHttpHeaders } from 'node:http';
import type { Jar } from './cookies.js';
import type { AllowPrivate } from './guard.js';

export interface NetRequest {
  url: string;
  /** A redirect to another origin gets only those that cannot hold a secret. */
  headers?: Record<string, string>;
  /** Sent beside those of the jar. */
  cookies?: Record<string, string>;
  jar?: Jar;
  /** A body makes the request a POST. */
  form?: Record<string, string>;
  json?: unknown;
  /** The time for all of it: look-ups, redirects and the body. */
  timeoutMs: number;
  /** Ends the request early, as the timeout would. */
  signal?: AbortSignal;
  /** The cap on the body, counted after decompression. */
  maxBytes: number;
  /** Give the body up to the cap, where by default a longer one is an error. */
  truncate?: boolean;
  /** Sees the status and headers. If it says no, the body is not downloaded and comes back empty. */
  wantsBody?: (status: number, headers: IncomingHttpHeaders) => boolean;
  /** Says whether to follow a redirect. If not, the redirect itself is the response. Default: follow. */
  follow?: (target: URL) => boolean;
  /** Sends a followed redirect elsewhere. */
  reroute?: (target: URL) => URL;
  /** Turns the address guard on, for every hop. Any URL from a stranger needs it. */
  guard?: AllowPrivate;
}

export interface NetResponse {
  status: number;
  /** Where the redirects ended. */
  url: string;
  headers: IncomingHttpHeaders;
  /** Names and values in turn, with repeated headers apart. */
  rawHeaders: string[];
  body: Buffer;
}

export interface Client {
  /** Resolves for any status, and rejects with a NetError where there is no full response. */
  fetch(request: NetRequest): Promise<NetResponse>;
  /** Ends the requests that are still out, as their timeout would. */
  close(): void;
}
