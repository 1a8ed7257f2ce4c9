// The browser gets every picture from Onefold, so that no third party learns who searched for what.
import { createHmac, timingSafeEqual } from 'node:crypto';
import { type Request, type Response, Router } from 'express';
import { samplePicture } from '../../engines/sample/pictures.js';
import { createClient } from '../../net/client.js';
import { NetError } from '../../net/errors.js';
import { allowList } from '../../net/guard.js';
import { isWebUrl } from '../../net/redirect.js';
import { MEGABYTE } from '../../search/context.js';
import type { SearchService } from '../../search/searcher.js';
import { timeLeft } from '../../search/time.js';
import { rasterType } from './raster.js';

/** Thumbnails have tens of kilobytes. This leaves room for engines that give only the full picture. */
const MAX_BYTES = 3 * MEGABYTE;
/** For the wait for a slot and the download together. */
const TIMEOUT_MS = 8000;
/** With MAX_BYTES, this bounds the memory. */
const MAX_DOWNLOADS = 16;
/** A few readers' grids of pictures. */
const MAX_WAITING = 400;
/** Encoded, it still fits the 8 KB that reverse proxies allow for a request line. */
const MAX_URL_CHARS = 4096;
/** 132 bits. */
const SIGNATURE_CHARS = 22;
/** A replica that started while Redis was away takes up the others' secret this soon. */
const SECRET_REFRESH_MS = 5000;
const BROWSER_CACHE = 'private, max-age=86400, immutable';
/** Wikimedia refuses clients that do not say who they are. */
const AGENT = 'Onefold (self-hosted meta-search engine; thumbnail proxy';
const ACCEPT = 'image/avif,image/webp,image/png,image/jpeg,image/gif';

export interface Thumbnails {
  /** Serves `/thumbnail/SIGNATURE/ADDRESS`. */
  router: Router;
  /** The path that serves this picture, with the base path. Nothing for what is no web address. */
  pathOf(url: string): string | undefined;
  close(): void;
}

const sign = (secret: string, encoded: string): string =>
  createHmac('sha256', secret).update(encoded).digest('base64url').slice(0, SIGNATURE_CHARS);

function isSame(given: string, expected: string): boolean {
  const [a, b] = [Buffer.from(given), Buffer.from(expected)];
  return a.length === b.length && timingSafeEqual(a, b);
}

/** Runs at most `slots` jobs at once, in the order of their coming. */
function createQueue(slots: number) {
  const waiting: (() => void)[] = [];
  let running = 0;
  return {
    isFull: () => waiting.length >= MAX_WAITING,
    async run<T>(job: () => Promise<T>): Promise<T> {
      if (running < slots) running++;
      else await new Promise<void>((begin) => waiting.push(begin));
      return job().finally(() => {
        const next = waiting.shift();
        if (next) next();
        else running--;
      });
    },
  };
}

const refuse = (response: Response, status: number, why: string): void =>
  void response.status(status).set('Cache-Control', 'no-store').type('text').send(why);

/** The signature stands in the path, since some clients cut a picture's address down to that. */
export async function openThumbnails({ config, state }: Pick<SearchService, 'config' | 'state'>): Promise<Thumbnails> {
  const client = createClient({ proxy: config.proxy });
  const guard = allowList(config.deep.allowPrivate);
  const headers = { 'user-agent': config.contact ? `${AGENT}; ${config.contact})` : `${AGENT})`, accept: ACCEPT };
  const queue = createQueue(MAX_DOWNLOADS);
  let secret = await state.secret('thumbnails');
  const secrets = new Set([secret]);
  let refreshedAt = performance.now();

  async function refreshSecret(): Promise<void> {
    if (performance.now() - refreshedAt < SECRET_REFRESH_MS) return;
    refreshedAt = performance.now();
    secret = await state.secret('thumbnails');
    secrets.add(secret);
  }

  async function isSigned(signature: string, encoded: string): Promise<boolean> {
    const fits = () => [...secrets].some((one) => isSame(signature, sign(one, encoded)));
    return fits() || refreshSecret().then(fits);
  }

  async function download(url: string, response: Response): Promise<{ status: number; body: Buffer }> {
    const drawn = samplePicture(url);
    if (drawn) return { status: 200, body: drawn };
    const left = new AbortController();
    response.once('close', () => left.abort());
    const deadline = performance.now() + TIMEOUT_MS;
    const request = {
      url,
      headers,
      guard,
      maxBytes: MAX_BYTES,
      signal: left.signal,
      wantsBody: (status: number) => status === 200,
    };
    return queue.run(() => client.fetch({ ...request, timeoutMs: timeLeft(deadline) }));
  }

  async function serve(request: Request<{ signature: string; encoded: string }>, response: Response): Promise<void> {
    const { signature, encoded } = request.params;
    if (!(await isSigned(signature, encoded))) return refuse(response, 403, 'This address was not signed here.');
    if (queue.isFull()) return refuse(response.set('Retry-After', '1'), 503, 'Too many pictures are being fetched.');
    try {
      const { status, body } = await download(Buffer.from(encoded, 'base64url').toString(), response);
      const type = rasterType(body);
      if (!type)
        return refuse(
          response,
          502,
          status === 200 ? 'It is not a raster picture.' : `Its site answered with HTTP ${status}.`,
        );
      // Tools show these pictures on pages of their own origin.
      response.set({
        'Content-Type': type,
        'Cache-Control': BROWSER_CACHE,
        'Cross-Origin-Resource-Policy': 'cross-origin',
      });
      // A client that stops reading must not keep the picture in memory.
      response.setTimeout(TIMEOUT_MS).send(body);
    } catch (error) {
      if (!(error instanceof NetError)) throw error;
      const status = error.kind === 'timeout' ? 504 : error.kind === 'refused-address' ? 403 : 502;
      refuse(response, status, `The picture could not be fetched: ${error.message}.`);
    }
  }

  return {
    router: Router().get('/thumbnail/:signature/:encoded', serve),
    pathOf(address) {
      const url = URL.parse(address);
      if (!url || !isWebUrl(url) || url.href.length > MAX_URL_CHARS) return undefined;
      void refreshSecret();
      const encoded = Buffer.from(url.href).toString('base64url');
      return `${config.server.basePath}thumbnail/${sign(secret, encoded)}/${encoded}`;
    },
    close: client.close,
  };
}
