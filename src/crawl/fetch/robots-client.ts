import { failure } from '../../model/failure.js';
import { NetError } from '../../net/errors.js';
import type { Client, NetRequest, NetResponse } from '../../net/types.js';
import type { Readings } from './download.js';
import type { PoliteClient } from './polite-client.js';

/** RFC 9309, 2.3.1.2. */
const MAX_REDIRECTS = 5;

/** A whole host waits on its robots.txt, so that is retried and followed at once and not through the frontier. */
export function robotsClient(polite: PoliteClient): Pick<Client, 'fetch'> {
  async function persist({ url, maxBytes }: NetRequest): Promise<Readings['robots']> {
    for (let tries = 1; ; tries++) {
      const answer = await polite.ask({ url, maxBytes, as: 'robots' });
      if (answer.kind !== 'failed' || tries >= (answer.tries ?? 0)) return answer;
    }
  }

  async function fetch(request: NetRequest, redirects = 0): Promise<NetResponse> {
    const answer = await persist(request);
    if (answer.kind === 'file') {
      const body = Buffer.from(answer.base64, 'base64');
      return { url: request.url, status: answer.status, headers: {}, rawHeaders: [], body };
    }
    if (answer.kind === 'failed') {
      throw new NetError(failure('robots_unreadable', { detail: answer.reason }), { message: answer.reason });
    }
    if (redirects === MAX_REDIRECTS) throw new NetError(failure('redirect_loop', { limit: MAX_REDIRECTS }));
    return fetch({ ...request, url: answer.target }, redirects + 1);
  }

  return { fetch };
}
