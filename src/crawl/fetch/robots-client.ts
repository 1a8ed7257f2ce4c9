import { failure } from '../../model/failure.js';
import { NetError } from '../../net/errors.js';
import { redirectTarget } from '../../net/redirect.js';
import type { Client, NetRequest, NetResponse } from '../../net/types.js';
import { normalise } from '../links/url.js';
import type { PoliteClient } from './polite-client.js';
import { troubleOf } from './trouble.js';

/** RFC 9309, 2.3.1.2. */
const MAX_REDIRECTS = 5;

/** A whole host waits on its robots.txt, so that is retried and followed at once and not through the frontier. */
export function robotsClient(polite: PoliteClient): Pick<Client, 'fetch'> {
  async function persist(request: NetRequest): Promise<NetResponse> {
    for (let tries = 1; ; tries++) {
      const answer = await polite.ask(request);
      if (tries < (troubleOf(answer)?.tries ?? 0)) continue;
      if (answer instanceof NetError) throw answer;
      return answer;
    }
  }

  async function fetch(request: NetRequest, redirects = 0): Promise<NetResponse> {
    const response = await persist(request);
    const target = redirectTarget(response);
    if (!target) return response;
    if (redirects === MAX_REDIRECTS) throw new NetError(failure('redirect_loop', { limit: MAX_REDIRECTS }));
    return fetch({ ...request, url: normalise(target) }, redirects + 1);
  }

  return { fetch };
}
