import type { ClientRequest } from 'node:http';
import type { Got, OptionsInit, Response } from 'got';
import { failure } from '../model/failure.js';
import { decompress, decompressStart, packedLimit } from './decompress.js';
import { NetError } from './errors.js';
import type { NetRequest, NetResponse } from './types.js';

/** Lets the client end whichever exchange is running when the time is up. */
export interface Running {
  stop?: () => void;
}

type Limits = Pick<NetRequest, 'maxBytes' | 'truncate' | 'wantsBody'>;

async function bodyOf(packed: Buffer, encoding: string | undefined, isCut: boolean, limits: Limits): Promise<Buffer> {
  const { maxBytes, truncate } = limits;
  const whole = isCut ? undefined : decompress(packed, encoding, maxBytes);
  if (whole) return whole;
  if (truncate) return decompressStart(packed, encoding, maxBytes);
  throw new NetError(failure('too_large', { maxBytes }));
}

type Head = Pick<Response, 'statusCode' | 'headers' | 'rawHeaders'>;

/**
 * Fills `chunks` with the body as it was sent. The stream stays in memory until the next full garbage collection, and
 * with it this promise's value, so the body must not be part of that.
 */
function receive(
  got: Got,
  url: URL,
  options: OptionsInit,
  limits: Limits,
  running: Running,
  chunks: Buffer[],
): Promise<Head & { isCut: boolean }> {
  return new Promise((resolve, reject) => {
    const stream = got.stream(url, options as { isStream?: true });
    let size = 0;
    let native: ClientRequest | undefined;
    running.stop = () => {
      stream.destroy();
      chunks.length = 0;
    };

    stream.once('request', (request: ClientRequest) => {
      native = request;
    });
    stream.on('error', (error: NodeJS.ErrnoException) => {
      // The server closed an idle socket just as it was taken from the pool: that says nothing about the server.
      const stale = error.code === 'ECONNRESET' && native?.reusedSocket && !stream.response;
      if (stale) resolve(receive(got, url, options, limits, running, chunks));
      else reject(error);
    });
    stream.once('response', ({ statusCode, headers, rawHeaders }: Response) => {
      const limit = headers['content-encoding'] ? packedLimit(limits.maxBytes) : limits.maxBytes;
      const finish = () => resolve({ statusCode, headers, rawHeaders, isCut: size > limit });
      if (limits.wantsBody?.(statusCode, headers) === false) {
        stream.destroy();
        return finish();
      }
      stream.once('end', finish);
      stream.on('data', (chunk: Buffer) => {
        chunks.push(chunk);
        size += chunk.length;
        if (size <= limit) return;
        stream.destroy();
        finish();
      });
    });
  });
}

/** One request and its response, with no redirect followed. */
export async function exchange(
  got: Got,
  url: URL,
  options: OptionsInit,
  limits: Limits,
  running: Running,
): Promise<NetResponse> {
  const chunks: Buffer[] = [];
  const { statusCode: status, headers, rawHeaders, isCut } = await receive(got, url, options, limits, running, chunks);
  const body = await bodyOf(Buffer.concat(chunks.splice(0)), headers['content-encoding'], isCut, limits);
  return { status, url: url.href, headers, rawHeaders, body };
}
