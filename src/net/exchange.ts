import type { ClientRequest } from 'node:http';
import type { Got, OptionsInit, Response } from 'got';
import { failure } from '../model/failure.js';
import { NetError } from './errors.js';
import type { NetRequest, NetResponse } from './types.js';

/** Lets the client end whichever exchange is running when the time is up. */
export interface Running {
  stop?: () => void;
}

/** One request and its response, with no redirect followed. */
export function exchange(
  got: Got,
  url: URL,
  options: OptionsInit,
  limits: Pick<NetRequest, 'maxBytes' | 'truncate' | 'wantsBody'>,
  running: Running,
): Promise<NetResponse> {
  return new Promise((resolve, reject) => {
    const stream = got.stream(url, options as { isStream?: true });
    // The stream stays in memory until the next full garbage collection, so its chunks are let go on close.
    const chunks: Buffer[] = [];
    let size = 0;
    let native: ClientRequest | undefined;
    running.stop = () => stream.destroy();

    stream.once('close', () => chunks.splice(0));
    stream.once('request', (request: ClientRequest) => {
      native = request;
    });
    stream.on('error', (error: NodeJS.ErrnoException) => {
      // The server closed an idle socket just as it was taken from the pool: that says nothing about the server.
      const stale = error.code === 'ECONNRESET' && native?.reusedSocket && !stream.response;
      if (stale) resolve(exchange(got, url, options, limits, running));
      else reject(error);
    });
    stream.once('response', ({ statusCode: status, headers, rawHeaders }: Response) => {
      const finish = () => {
        const body = Buffer.concat(chunks.splice(0), Math.min(size, limits.maxBytes));
        resolve({ status, url: url.href, headers, rawHeaders, body });
      };
      if (limits.wantsBody?.(status, headers) === false) {
        stream.destroy();
        return finish();
      }
      stream.once('end', finish);
      stream.on('data', (chunk: Buffer) => {
        chunks.push(chunk);
        size += chunk.length;
        if (size <= limits.maxBytes) return;
        stream.destroy();
        if (limits.truncate) finish();
        else reject(new NetError(failure('too_large', { maxBytes: limits.maxBytes })));
      });
    });
  });
}
